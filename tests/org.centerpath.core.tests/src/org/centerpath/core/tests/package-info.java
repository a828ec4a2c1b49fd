/** Tests of the core, through its public classes. */
@NonNullByDefault
package org.centerpath.core.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
