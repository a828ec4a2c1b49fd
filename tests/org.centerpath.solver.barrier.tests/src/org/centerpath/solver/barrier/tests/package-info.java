/** Tests of the barrier solver, through the service. */
@NonNullByDefault
package org.centerpath.solver.barrier.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
