/** Tests of editing without widgets. */
@NonNullByDefault
package org.centerpath.model.edit.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
