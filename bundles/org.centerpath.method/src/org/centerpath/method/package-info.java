/** What the solvers share, above all those of the five papers. */
@NonNullByDefault
package org.centerpath.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
