/** The modewatch command line: its entry point, and one class for each command. */
@NullMarked
package org.modewatch.cli.internal;

import org.jspecify.annotations.NullMarked;
