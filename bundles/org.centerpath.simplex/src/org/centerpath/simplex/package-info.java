/** Pivoting methods that finish an interior point: crossover, the simplex methods and the polish of a QP. */
@NonNullByDefault
package org.centerpath.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
