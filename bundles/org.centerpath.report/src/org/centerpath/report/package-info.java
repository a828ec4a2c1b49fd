/** One table model behind every view and export, and its renderings. */
@NonNullByDefault
package org.centerpath.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
