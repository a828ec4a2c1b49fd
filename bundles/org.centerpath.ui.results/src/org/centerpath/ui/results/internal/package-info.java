/** The solve job, its commands and the Convergence view. */
@NonNullByDefault
package org.centerpath.ui.results.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
