/** Undoable editing of a problem, with no widgets. */
@NonNullByDefault
package org.centerpath.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
