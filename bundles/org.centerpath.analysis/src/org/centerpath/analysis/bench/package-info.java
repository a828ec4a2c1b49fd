/** Solves many models with several variants of solvers, checks the answers and ranks the variants. */
@NonNullByDefault
package org.centerpath.analysis.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
