/** The CPLEX LP format. */
@NonNullByDefault
package org.centerpath.io.internal.lp;

import org.eclipse.jdt.annotation.NonNullByDefault;
