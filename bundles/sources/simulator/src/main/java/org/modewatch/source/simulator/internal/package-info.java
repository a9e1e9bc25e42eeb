/** Simulates a machine that switches between modes. */
@NullMarked
package org.modewatch.source.simulator.internal;

import org.jspecify.annotations.NullMarked;
