/** The form editor, with its outline and properties. */
@NonNullByDefault
package org.centerpath.ui.editor.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
