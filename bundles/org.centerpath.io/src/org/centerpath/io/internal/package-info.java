/** What the formats share: compression, encodings, lines, names and diagnostics. */
@NonNullByDefault
package org.centerpath.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
