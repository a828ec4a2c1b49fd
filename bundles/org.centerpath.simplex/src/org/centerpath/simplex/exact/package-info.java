/** Lemke's method in exact arithmetic, for small problems that are too ill-conditioned for doubles. */
@NonNullByDefault
package org.centerpath.simplex.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
