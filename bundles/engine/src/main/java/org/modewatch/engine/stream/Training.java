package org.modewatch.engine.stream;

import java.util.List;

/** Gives the samples from which a symbolizer learns in place of a warm-up. */
@FunctionalInterface
public interface Training {
    /** No training: symbolizers learn from the start of their stream. */
    Training NONE = channels -> new double[0][];

    /** Returns the samples, with the given channels in that order. */
    double[][] samples(List<String> channels);
}
