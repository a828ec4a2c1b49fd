/** The searches behind the analyses, and what their tables share. */
@NonNullByDefault
package org.centerpath.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
