/** Generates the EMF code during the build. */
package org.centerpath.codegen;
