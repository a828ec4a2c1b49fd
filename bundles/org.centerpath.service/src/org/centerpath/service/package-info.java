/** The solver service: it finds solvers among the extensions, runs one and verifies what it claims. */
@NonNullByDefault
package org.centerpath.service;

import org.eclipse.jdt.annotation.NonNullByDefault;
