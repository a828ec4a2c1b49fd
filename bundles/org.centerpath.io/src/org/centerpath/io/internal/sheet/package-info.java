/** Models laid out as a table, in CSV, TSV and XLSX. */
@NonNullByDefault
package org.centerpath.io.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
