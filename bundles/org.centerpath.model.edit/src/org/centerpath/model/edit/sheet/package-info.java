/** A model as tables of text cells: what the editor's pages show, edit, copy and paste. */
@NonNullByDefault
package org.centerpath.model.edit.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
