package org.centerpath.model;

import org.centerpath.model.problem.Named;

/**
 * Something that validation found.
 *
 * @param isError whether it keeps the model from being solved; otherwise it is a warning
 * @param message one or two sentences that name the element
 */
public record Issue(boolean isError, Named element, String message) {}
