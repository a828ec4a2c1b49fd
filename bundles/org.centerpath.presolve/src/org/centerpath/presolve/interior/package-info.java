/** Gives any model the interior start and the bounded region that the potential methods assume. */
@NonNullByDefault
package org.centerpath.presolve.interior;

import org.eclipse.jdt.annotation.NonNullByDefault;
