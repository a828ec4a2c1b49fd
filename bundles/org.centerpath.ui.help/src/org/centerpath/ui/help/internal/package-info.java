/** The window that shows the manual, and the commands that open it. */
@NonNullByDefault
package org.centerpath.ui.help.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
