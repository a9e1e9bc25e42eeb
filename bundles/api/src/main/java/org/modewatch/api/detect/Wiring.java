package org.modewatch.api.detect;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ProviderType;

/** Connects a new detector to its stream and to the other stages of its pipeline. */
@ProviderType
public interface Wiring {
    /** Returns the number of values in each sample. */
    int channels();

    /**
     * Returns the name of each value in a sample. The names come from the user's input, and two may be equal.
     *
     * @since 1.1
     */
    default List<String> channelNames() {
        return IntStream.rangeClosed(1, channels())
                .mapToObj(number -> "channel " + number)
                .toList();
    }

    /** Returns the mean seconds from one sample to the next so far, or NaN if the samples have no times that advance. */
    double period();

    /** Returns the pipeline's metric for the kind of model named in {@link DetectorFactory#comparison}. */
    <M> Metric<M> metric(Class<M> model);

    /**
     * Puts the pipeline's symbolizer in front of a detector of symbols. The result holds samples back while the
     * symbolizer learns, passes them on afterwards, and saves the state of both.
     *
     * @param detector makes the detector from {@link Symbolizer#alphabet}, where 0 means that it grows
     */
    Detector symbolized(IntFunction<SymbolDetector> detector);
}
