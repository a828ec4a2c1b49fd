/** Darvay, "A weighted-path-following method for linear optimization" (2002), whose numbers the comments cite. */
@NonNullByDefault
package org.centerpath.solver.darvay.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
