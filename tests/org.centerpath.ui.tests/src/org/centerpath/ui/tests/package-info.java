/** Tests that drive the running workbench. */
@NonNullByDefault
package org.centerpath.ui.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
