/** The XML of .problem files, and their EMF resource. */
@NonNullByDefault
package org.centerpath.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
