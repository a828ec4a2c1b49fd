/** The test of an objective for convexity, which the service and the editable model share. */
@NonNullByDefault
package org.centerpath.linalg.convexity;

import org.eclipse.jdt.annotation.NonNullByDefault;
