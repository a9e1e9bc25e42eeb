/** Measures speed and memory beside the peers. */
@NullMarked
package org.modewatch.benchmark.speed;

import org.jspecify.annotations.NullMarked;
