/** The XML of .problem files. */
@NonNullByDefault
package org.centerpath.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
