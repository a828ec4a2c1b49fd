/** The reading of solver extensions and the steps of one solve. */
@NonNullByDefault
package org.centerpath.service.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
