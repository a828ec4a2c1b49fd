/** Opening a workbook safely, for models and for start files. */
@NonNullByDefault
package org.centerpath.io.internal.xlsx;

import org.eclipse.jdt.annotation.NonNullByDefault;
