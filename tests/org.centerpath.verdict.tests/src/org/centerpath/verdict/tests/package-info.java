/** Holds every solver's verdicts on awkward models against exact answers. */
@NonNullByDefault
package org.centerpath.verdict.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
