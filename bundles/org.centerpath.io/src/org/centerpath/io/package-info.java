/** Reading and writing model files. */
@NonNullByDefault
package org.centerpath.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
