/** The structure of a supernodal factor, its computation and its triangular solves. */
@NonNullByDefault
package org.centerpath.linalg.internal.factor;

import org.eclipse.jdt.annotation.NonNullByDefault;
