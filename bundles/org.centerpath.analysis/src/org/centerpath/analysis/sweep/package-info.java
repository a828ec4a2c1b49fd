/** What-if runs: one model solved under many scenarios. */
@NonNullByDefault
package org.centerpath.analysis.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
