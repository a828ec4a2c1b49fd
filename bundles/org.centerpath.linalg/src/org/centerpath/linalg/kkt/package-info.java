/** The linear system that interior-point methods solve at each step. */
@NonNullByDefault
package org.centerpath.linalg.kkt;

import org.eclipse.jdt.annotation.NonNullByDefault;
