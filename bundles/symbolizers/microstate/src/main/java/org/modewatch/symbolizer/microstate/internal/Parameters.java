package org.modewatch.symbolizer.microstate.internal;

import org.modewatch.api.BadInputException;

/** The settings of one stream's symbolizer. */
record Parameters(int channels, int alphabet, int window, boolean sameUnit, int smoothing, int warmUp, long seed) {
    /** Bounds the size of all maps together, and with it the time to learn. */
    private static final int MAX_VALUES = 100_000;

    Parameters {
        long dimension = (long) window * channels;
        int fewest = sameUnit ? 3 : 2; // the common mean takes up one
        if (dimension < fewest) {
            throw new BadInputException("window times channels is " + dimension + ", and a map needs " + fewest
                    + " values; raise window, or set it to 0");
        }
        if (alphabet * dimension > MAX_VALUES) {
            throw new BadInputException("alphabet times window times channels is " + alphabet * dimension
                    + ", and microstate allows " + MAX_VALUES + "; lower one of them");
        }
        if (warmUp < window) {
            throw new BadInputException(
                    "warmUp (" + warmUp + ") is shorter than window (" + window + "); raise it to many windows");
        }
    }

    /** Returns the number of values in a window. */
    int dimension() {
        return channels * window;
    }
}
