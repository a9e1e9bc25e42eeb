package org.modewatch.symbolizer.kmeans.internal;

import org.modewatch.api.BadInputException;

/** The settings of one stream's symbolizer. An {@code alphabet} of 0 is chosen from the data. */
record Parameters(int channels, int alphabet, int window, int warmUp, long seed) {
    private static final int MAX_DIMENSION = 16_384;

    Parameters {
        if (alphabet == 1) {
            throw new BadInputException("alphabet is 1, which tells nothing apart; use at least 2, or 0 for automatic");
        }
        if (warmUp < window) {
            throw new BadInputException(
                    "warmUp (" + warmUp + ") is shorter than window (" + window + "); raise it to many windows");
        }
        if ((long) channels * window > MAX_DIMENSION) {
            throw new BadInputException("a window of " + window + " samples of " + channels + " channels has more than "
                    + MAX_DIMENSION + " values; shorten window or use fewer channels");
        }
    }

    /** Returns the number of values in a window. */
    int dimension() {
        return channels * window;
    }
}
