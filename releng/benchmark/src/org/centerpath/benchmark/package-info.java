/** Measures Centerpath beside HiGHS, Clp, ojAlgo and OpenBLAS in one run. */
@NonNullByDefault
package org.centerpath.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
