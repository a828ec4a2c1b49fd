/** The primal and dual simplex methods, and the pushes that lead from an interior point to a vertex. */
@NonNullByDefault
package org.centerpath.analysis.internal.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
