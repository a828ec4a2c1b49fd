/** The sparse LU factorisation of a simplex basis, and its updates. */
@NonNullByDefault
package org.centerpath.simplex.lu;

import org.eclipse.jdt.annotation.NonNullByDefault;
