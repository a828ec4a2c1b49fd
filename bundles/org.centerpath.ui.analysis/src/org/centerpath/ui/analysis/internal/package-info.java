/** The views that follow a solve: why infeasible, how sensitive, what if. */
@NonNullByDefault
package org.centerpath.ui.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
