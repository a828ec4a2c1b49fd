/** Turns the plain-Java bundles into Maven artifacts, with POMs that follow from their manifests. */
@NonNullByDefault
package org.centerpath.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
