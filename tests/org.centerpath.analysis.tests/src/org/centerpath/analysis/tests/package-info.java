/** Tests of the analyses, against planted answers and against solving again. */
@NonNullByDefault
package org.centerpath.analysis.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
