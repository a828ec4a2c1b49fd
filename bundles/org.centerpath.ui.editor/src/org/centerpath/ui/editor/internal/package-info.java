/** The model editors and their commands. */
@NonNullByDefault
package org.centerpath.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
