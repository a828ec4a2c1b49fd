/** Draws charts: JFreeChart the axes and the legend, and Java2D the series. It is loaded only when a chart is drawn. */
@NonNullByDefault
package org.centerpath.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
