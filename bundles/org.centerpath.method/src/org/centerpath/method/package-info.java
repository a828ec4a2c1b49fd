/** What the solvers of the five papers share. */
@NonNullByDefault
package org.centerpath.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
