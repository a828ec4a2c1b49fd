/** The extensions of a running Equinox. Nothing else in this bundle needs OSGi. */
@NonNullByDefault
package org.centerpath.service.equinox;

import org.eclipse.jdt.annotation.NonNullByDefault;
