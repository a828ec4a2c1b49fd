/** Tests of the solver service, with solvers and plug-ins that misbehave. */
@NonNullByDefault
package org.centerpath.service.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
