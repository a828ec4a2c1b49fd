/** Imai's multiplicative penalty method: the rules for its lower bound, and the analytic centre. */
@NonNullByDefault
package org.centerpath.solver.imai;

import org.eclipse.jdt.annotation.NonNullByDefault;
