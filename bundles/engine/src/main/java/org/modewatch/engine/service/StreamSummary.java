package org.modewatch.engine.service;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.StreamProcessor;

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
        @Nullable Instant time) {
    public static StreamSummary of(StreamProcessor stream) {
        return new StreamSummary(
                stream.key(),
                stream.size(),
                stream.live(),
                stream.liveName(),
                stream.isSteady(),
                stream.warmUpLeft(),
                Samples.instant(stream.time()));
    }
}
