/** Reads the files that give a solve its start. */
@NonNullByDefault
package org.centerpath.bench.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
