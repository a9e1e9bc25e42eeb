/** Writes events as JSON Lines. */
@NullMarked
package org.modewatch.sink.jsonl.internal;

import org.jspecify.annotations.NullMarked;
