/** What a text editor needs to know of LP and MPS: colours, the places of names, and how to move a limit. */
@NonNullByDefault
package org.centerpath.model.edit.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
