/** Linear complementarity problems, and what a plug-in needs to add an updating scheme to Monteiro and Adler's method. */
@NonNullByDefault
package org.centerpath.solver.monteiroadler;

import org.eclipse.jdt.annotation.NonNullByDefault;
