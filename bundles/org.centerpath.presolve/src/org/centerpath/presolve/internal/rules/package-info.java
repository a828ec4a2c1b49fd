/** The presolve rules, each with its undoing, and the order in which they run. */
@NonNullByDefault
package org.centerpath.presolve.internal.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
