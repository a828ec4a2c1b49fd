/** Solves what an editor holds, and shows the results. */
@NonNullByDefault
package org.centerpath.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
