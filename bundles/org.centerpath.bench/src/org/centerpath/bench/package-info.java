/** Finds, reads and solves a benchmark's models, for the command line and the workbench alike. */
@NonNullByDefault
package org.centerpath.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
