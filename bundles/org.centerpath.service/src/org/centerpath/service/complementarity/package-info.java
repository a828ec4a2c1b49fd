/** Linear complementarity problems, solved as quadratic programs. */
@NonNullByDefault
package org.centerpath.service.complementarity;

import org.eclipse.jdt.annotation.NonNullByDefault;
