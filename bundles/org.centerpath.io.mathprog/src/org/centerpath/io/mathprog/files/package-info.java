/** Recognises the files of MathProg. */
@NonNullByDefault
package org.centerpath.io.mathprog.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
