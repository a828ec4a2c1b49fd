/** The default solver: Mehrotra's predictor-corrector method with Gondzio's centrality correctors. */
@NonNullByDefault
package org.centerpath.solver.barrier.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
