/** Reproduces the papers' iteration and update counts beside their bounds. */
@NonNullByDefault
package org.centerpath.experiments;

import org.eclipse.jdt.annotation.NonNullByDefault;
