/** The application: its start, its window and its menus. */
@NonNullByDefault
package org.centerpath.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
