/** Makes the jar for {@code spark-submit}. */
@NonNullByDefault
package org.centerpath.submit;

import org.eclipse.jdt.annotation.NonNullByDefault;
