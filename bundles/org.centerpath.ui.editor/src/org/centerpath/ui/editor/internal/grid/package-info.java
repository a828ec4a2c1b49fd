/** A spreadsheet-like control. It draws only what is in view, which native tables cannot do across columns. */
@NonNullByDefault
package org.centerpath.ui.editor.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
