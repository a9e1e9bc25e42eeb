/** Reads a file or standard input. */
@NullMarked
package org.modewatch.source.file.internal;

import org.jspecify.annotations.NullMarked;
