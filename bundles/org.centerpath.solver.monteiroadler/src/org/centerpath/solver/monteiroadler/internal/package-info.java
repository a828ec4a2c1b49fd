/** Monteiro and Adler's path-following method. The comments cite the numbers of their paper on convex QP (1989). */
@NonNullByDefault
package org.centerpath.solver.monteiroadler.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
