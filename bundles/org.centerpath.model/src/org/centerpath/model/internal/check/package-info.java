/** The checks behind {@code Validation} and {@code ProblemValidator}. */
@NonNullByDefault
package org.centerpath.model.internal.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
