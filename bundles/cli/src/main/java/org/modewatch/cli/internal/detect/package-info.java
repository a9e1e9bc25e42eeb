/** The commands that read a recording: detect, inspect and demo. */
@NullMarked
package org.modewatch.cli.internal.detect;

import org.jspecify.annotations.NullMarked;
