/** The questions that follow a solve: an exact vertex, sensitivity, conflicts, rays and the health of a model. */
@NonNullByDefault
package org.centerpath.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
