/** Writes the mode of every sample as CSV. */
@NullMarked
package org.modewatch.sink.labels.internal;

import org.jspecify.annotations.NullMarked;
