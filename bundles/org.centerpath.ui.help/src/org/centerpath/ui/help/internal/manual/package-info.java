/** The manual's pages, as read from Markdown, and the search in them. Nothing here draws. */
@NonNullByDefault
package org.centerpath.ui.help.internal.manual;

import org.eclipse.jdt.annotation.NonNullByDefault;
