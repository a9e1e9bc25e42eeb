package org.modewatch.engine.service;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line on a stream, cheap enough to be made for thousands.
 *
 * @param mode the live mode, 0 before any is known
 * @param name that mode's name, or empty
 * @param time of the latest sample, if it had one
 */
public record StreamSummary(
        String key,
        long samples,
        int mode,
        String name,
        boolean steady,
        long warmUpLeft,
        @Nullable Instant time) {}
