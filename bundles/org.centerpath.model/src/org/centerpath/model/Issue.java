package org.centerpath.model;

import org.centerpath.model.problem.Named;

/**
 * An error or a warning from {@link Validation}.
 *
 * @param isError whether the issue keeps the model from being solved
 * @param message one or two sentences that name the element
 */
public record Issue(boolean isError, Named element, String message) {}
