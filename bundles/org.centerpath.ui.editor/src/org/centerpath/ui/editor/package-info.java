/** Opens models in editors. */
@NonNullByDefault
package org.centerpath.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
