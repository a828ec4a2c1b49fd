/** The searches behind the analyses, and their tables. */
@NonNullByDefault
package org.centerpath.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
