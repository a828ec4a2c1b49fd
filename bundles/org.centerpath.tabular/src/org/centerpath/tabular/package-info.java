/**
 * Reading and writing the cells of tables: numbers, delimited text and XLSX. Only the classes that split or write a
 * table load FastCSV or fastexcel, so the readers of other formats may use {@link org.centerpath.tabular.Decimals}.
 */
@NonNullByDefault
package org.centerpath.tabular;

import org.eclipse.jdt.annotation.NonNullByDefault;
