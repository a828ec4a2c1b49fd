/** The problem as presolve edits it, and the trail that leads back to the original. */
@NonNullByDefault
package org.centerpath.presolve.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
