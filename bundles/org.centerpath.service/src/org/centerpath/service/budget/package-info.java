/** The time limit and the cancellation that a solve shares with the work around it. */
@NonNullByDefault
package org.centerpath.service.budget;

import org.eclipse.jdt.annotation.NonNullByDefault;
