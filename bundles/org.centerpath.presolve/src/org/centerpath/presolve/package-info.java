/** Transformations that prepare a problem for a solver, each with the way back. */
@NonNullByDefault
package org.centerpath.presolve;

import org.eclipse.jdt.annotation.NonNullByDefault;
