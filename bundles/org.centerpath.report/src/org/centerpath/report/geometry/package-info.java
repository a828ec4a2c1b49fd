/** The geometry of a problem and of a solve, as charts. */
@NonNullByDefault
package org.centerpath.report.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
