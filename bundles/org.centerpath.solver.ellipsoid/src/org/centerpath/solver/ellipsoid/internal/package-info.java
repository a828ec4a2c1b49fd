/** The method of inscribed ellipsoids, and the two built-in solvers of its subproblem. */
@NonNullByDefault
package org.centerpath.solver.ellipsoid.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
