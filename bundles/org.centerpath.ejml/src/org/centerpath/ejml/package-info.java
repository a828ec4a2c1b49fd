/** Problems and solutions as matrices of the Efficient Java Matrix Library (EJML). */
@NonNullByDefault
package org.centerpath.ejml;

import org.eclipse.jdt.annotation.NonNullByDefault;
