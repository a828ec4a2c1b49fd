/** What a plug-in needs to add a search direction to Darvay's weighted-path-following method. */
@NonNullByDefault
package org.centerpath.solver.darvay;

import org.eclipse.jdt.annotation.NonNullByDefault;
