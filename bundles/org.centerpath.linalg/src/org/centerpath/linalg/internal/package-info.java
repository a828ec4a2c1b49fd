/** What the parts of the factorisation share. */
@NonNullByDefault
package org.centerpath.linalg.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
