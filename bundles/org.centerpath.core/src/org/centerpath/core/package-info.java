/** Problems, the contract between solvers and their callers, and the verification of verdicts. */
@NonNullByDefault
package org.centerpath.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
