/** What the command line asks of a cluster. The implementation is in {@code integrations/spark}, outside the product. */
@NonNullByDefault
package org.centerpath.cli.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
