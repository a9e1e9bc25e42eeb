package org.modewatch.engine.service;

import java.util.List;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.book.Stretch;
import org.modewatch.engine.stream.StreamProcessor;

/**
 * A stream with what it remembers of its latest samples, all at one moment.
 *
 * @param time of the latest sample, in nanoseconds since 1970, or {@link Samples#NO_TIME}
 * @param period the mean seconds from one sample to the next, or NaN
 */
public record RecentPast(
        StreamStatus status, List<String> channels, Stretch samples, List<Segment> segments, long time, double period) {
    public static RecentPast of(StreamProcessor stream) {
        return new RecentPast(
                StreamStatus.of(stream),
                stream.channels(),
                stream.recentSamples(),
                stream.recentSegments(),
                stream.time(),
                stream.period());
    }
}
