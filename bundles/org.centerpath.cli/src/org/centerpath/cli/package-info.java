/** The command line. It runs on a plain class path and holds no mathematics. */
@NonNullByDefault
package org.centerpath.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
