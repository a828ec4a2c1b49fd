/** Constraints and objectives as people type them. */
@NonNullByDefault
package org.centerpath.model.edit.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;
