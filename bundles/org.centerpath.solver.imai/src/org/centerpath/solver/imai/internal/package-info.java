/** The multiplicative penalty method, section by section of Imai's paper. */
@NonNullByDefault
package org.centerpath.solver.imai.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
