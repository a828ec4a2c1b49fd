/**
 * The resident server's means of taking calls: named pipes in a folder that only its user can enter. The other end is
 * the start script's {@code lib/server.sh}. This package relies on Linux's {@code /proc}, and knows no command.
 */
@NonNullByDefault
package org.centerpath.cli.server;

import org.eclipse.jdt.annotation.NonNullByDefault;
