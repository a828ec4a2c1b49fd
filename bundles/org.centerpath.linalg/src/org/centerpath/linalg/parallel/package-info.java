/** Loops over vectors and sparse matrices that are shared among threads. */
@NonNullByDefault
package org.centerpath.linalg.parallel;

import org.eclipse.jdt.annotation.NonNullByDefault;
