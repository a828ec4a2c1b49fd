/** Dense arithmetic on blocks stored by rows. */
@NonNullByDefault
package org.centerpath.linalg.internal.dense;

import org.eclipse.jdt.annotation.NonNullByDefault;
