/** Runs sweeps and variants of a solver in the same way for the command line and the workbench. */
@NonNullByDefault
package org.centerpath.analysis.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
