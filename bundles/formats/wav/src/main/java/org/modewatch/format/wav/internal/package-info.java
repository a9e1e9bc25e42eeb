/** Reads sound files. */
@NullMarked
package org.modewatch.format.wav.internal;

import org.jspecify.annotations.NullMarked;
