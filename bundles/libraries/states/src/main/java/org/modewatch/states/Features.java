package org.modewatch.states;

import java.util.List;
import java.util.stream.Stream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Turns samples into their {@link Feature}s. */
final class Features {
    private final ChannelFilter[] filters;
    private final float[] latest;

    Features(int channels) {
        filters = Stream.generate(ChannelFilter::new).limit(channels).toArray(ChannelFilter[]::new);
        latest = new float[channels * Feature.PER_CHANNEL];
    }

    /** Takes a sample and returns its features, in an array that the next call overwrites. */
    float[] add(double[] sample) {
        for (int channel = 0; channel < filters.length; channel++) {
            filters[channel].add(sample[channel], latest, channel);
        }
        return latest;
    }

    float level(int channel) {
        return latest[Feature.LEVEL.indexIn(channel)];
    }

    List<ChannelStatistics> channels() {
        return Stream.of(filters).map(filter -> filter.statistics).toList();
    }

    /** Forgets the latest samples. */
    void interrupt() {
        Stream.of(filters).forEach(ChannelFilter::interrupt);
    }

    void save(StateWriter out) {
        Stream.of(filters).forEach(filter -> filter.save(out));
    }

    void restore(StateReader in) {
        Stream.of(filters).forEach(filter -> filter.restore(in));
    }
}
