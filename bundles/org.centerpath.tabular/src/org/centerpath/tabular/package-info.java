/** Reading and writing the cells of tables: numbers, delimited text and XLSX. */
@NonNullByDefault
package org.centerpath.tabular;

import org.eclipse.jdt.annotation.NonNullByDefault;
