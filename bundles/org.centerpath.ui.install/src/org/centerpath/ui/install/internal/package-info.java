/** What the workbench says about the plug-ins that are installed. */
@NonNullByDefault
package org.centerpath.ui.install.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
