/** The adapter to JFreeChart, which is loaded only when a chart is drawn. */
@NonNullByDefault
package org.centerpath.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
