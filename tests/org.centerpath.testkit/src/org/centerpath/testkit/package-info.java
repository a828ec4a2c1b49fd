/** Problems with known answers, for testing solvers. */
@NonNullByDefault
package org.centerpath.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
