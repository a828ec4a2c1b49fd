/** Tests of reading and writing models. */
@NonNullByDefault
package org.centerpath.io.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
