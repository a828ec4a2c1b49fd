/** Tests that click through the workbench with SWTBot. */
@NonNullByDefault
package org.centerpath.swtbot.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
