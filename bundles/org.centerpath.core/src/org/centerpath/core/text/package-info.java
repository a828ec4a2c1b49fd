/** Wording that the messages of several bundles share. */
@NonNullByDefault
package org.centerpath.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
