/** The problem as presolve edits it, and the stack of undo steps that leads back to the original. */
@NonNullByDefault
package org.centerpath.presolve.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
