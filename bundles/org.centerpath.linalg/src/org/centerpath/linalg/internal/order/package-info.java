/** The machinery of minimum degree and nested dissection. */
@NonNullByDefault
package org.centerpath.linalg.internal.order;

import org.eclipse.jdt.annotation.NonNullByDefault;
