/** Sweeps on Apache Spark. */
@NonNullByDefault
package org.centerpath.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
