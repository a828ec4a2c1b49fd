/** What sweeps and benchmarks share: numbered tasks that give a row each, and a file from which they resume. */
@NonNullByDefault
package org.centerpath.analysis.internal.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
