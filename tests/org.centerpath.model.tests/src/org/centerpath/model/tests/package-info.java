/** Tests of the problem model and its file format. */
@NonNullByDefault
package org.centerpath.model.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
