/** Vectors and sums in twice the precision of a double. */
@NonNullByDefault
package org.centerpath.core.precision;

import org.eclipse.jdt.annotation.NonNullByDefault;
