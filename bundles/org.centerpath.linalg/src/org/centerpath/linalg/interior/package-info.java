/** What the potential methods share: a strictly interior point, its ellipsoid, its dual estimates and its potential. */
@NonNullByDefault
package org.centerpath.linalg.interior;

import org.eclipse.jdt.annotation.NonNullByDefault;
