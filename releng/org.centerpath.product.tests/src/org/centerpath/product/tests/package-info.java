/** Tests that run the assembled product through its start script. */
@NonNullByDefault
package org.centerpath.product.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
