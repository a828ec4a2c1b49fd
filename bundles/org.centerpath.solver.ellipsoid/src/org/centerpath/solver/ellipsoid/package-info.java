/** Potential reduction over inscribed ellipsoids: its subproblem, for those who contribute a way to solve it. */
@NonNullByDefault
package org.centerpath.solver.ellipsoid;

import org.eclipse.jdt.annotation.NonNullByDefault;
