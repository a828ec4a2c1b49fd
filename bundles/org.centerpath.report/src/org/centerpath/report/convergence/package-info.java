/** The quantities of a convergence table as charts, and the way back from a point to its iteration. */
@NonNullByDefault
package org.centerpath.report.convergence;

import org.eclipse.jdt.annotation.NonNullByDefault;
