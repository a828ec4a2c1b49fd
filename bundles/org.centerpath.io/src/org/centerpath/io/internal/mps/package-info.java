/** MPS and QPS, in the free and the fixed layout. */
@NonNullByDefault
package org.centerpath.io.internal.mps;

import org.eclipse.jdt.annotation.NonNullByDefault;
