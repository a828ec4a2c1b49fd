/** The files in which the workbench keeps its runs. */
@NonNullByDefault
package org.centerpath.report.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
