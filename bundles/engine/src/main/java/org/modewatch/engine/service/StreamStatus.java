package org.modewatch.engine.service;

import java.util.List;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.stream.StreamProcessor;

/**
 * How one stream is doing.
 *
 * @param mode the live mode, 0 before any is known
 * @param warmUpLeft how many more samples are needed, at least, before a first mode
 * @param modes all that it knows, by id
 */
public record StreamStatus(
        String key, long samples, int mode, boolean steady, boolean learning, long warmUpLeft, List<KnownMode> modes) {
    public static StreamStatus of(StreamProcessor stream) {
        return new StreamStatus(
                stream.key(),
                stream.size(),
                stream.live(),
                stream.isSteady(),
                stream.isLearning(),
                stream.warmUpLeft(),
                stream.modes());
    }
}
