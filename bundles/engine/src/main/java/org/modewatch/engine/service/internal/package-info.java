/** Keeps pipelines running through faults, swaps and restarts. */
@NullMarked
package org.modewatch.engine.service.internal;

import org.jspecify.annotations.NullMarked;
