/** A chart laid out in pixels: where its points lie, which of them is under the pointer, and how it zooms and pans. */
@NonNullByDefault
package org.centerpath.report.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
