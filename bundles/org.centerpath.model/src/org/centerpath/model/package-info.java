/** The editable problem model: its file format, its validation, and its snapshot for solvers. */
@NonNullByDefault
package org.centerpath.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
