/** The analytic centre of a feasible region, or the reason why it has none. */
@NonNullByDefault
package org.centerpath.service.centre;

import org.eclipse.jdt.annotation.NonNullByDefault;
