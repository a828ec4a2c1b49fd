/** The file format of saved runs. */
@NonNullByDefault
package org.centerpath.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
