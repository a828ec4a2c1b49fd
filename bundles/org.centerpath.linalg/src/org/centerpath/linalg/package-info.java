/** Fill-reducing orderings and the sparse LDLᵀ factorisation of definite and quasi-definite matrices. */
@NonNullByDefault
package org.centerpath.linalg;

import org.eclipse.jdt.annotation.NonNullByDefault;
