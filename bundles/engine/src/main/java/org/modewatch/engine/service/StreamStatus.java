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
 * @param remarks the detector's sentences about the whole stream
 */
public record StreamStatus(
        String key,
        List<String> channels,
        long samples,
        int mode,
        boolean steady,
        boolean learning,
        long warmUpLeft,
        List<KnownMode> modes,
        List<String> remarks) {
    public static StreamStatus of(StreamProcessor stream) {
        return new StreamStatus(
                stream.key(),
                stream.channels(),
                stream.size(),
                stream.live(),
                stream.isSteady(),
                stream.isLearning(),
                stream.warmUpLeft(),
                stream.modes(),
                stream.remarks());
    }
}
