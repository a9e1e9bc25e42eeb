/** The entry point of the command line. Each package below holds a few commands. */
@NullMarked
package org.modewatch.cli.internal;

import org.jspecify.annotations.NullMarked;
