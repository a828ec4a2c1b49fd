/** The adapters to the chart and spreadsheet libraries, which load only when they are used. */
@NonNullByDefault
package org.centerpath.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
