package org.modewatch.symbolizer.kmeans.internal;

import org.modewatch.api.BadInputException;

/** The settings of one stream's symbolizer. An {@code alphabet} of 0 is chosen from the data. */
record Parameters(int channels, int alphabet, int window, int warmUp, long seed) {
    /** Fewer symbols hide most dynamics; more make a Markov chain slow to estimate. */
    private static final int FEWEST_AUTOMATIC = 4;

    private static final int MOST_AUTOMATIC = 10;

    /** Bounds the size of all centres together, and with it the time to learn. */
    private static final int MAX_VALUES = 100_000;

    Parameters {
        if (alphabet == 1) {
            throw new BadInputException("alphabet is 1, which tells nothing apart; use at least 2, or 0 for automatic");
        }
        if (warmUp < window) {
            throw new BadInputException(
                    "warmUp (" + warmUp + ") is shorter than window (" + window + "); raise it to many windows");
        }
        long values = (long) (alphabet == 0 ? MOST_AUTOMATIC : alphabet) * window * channels;
        if (values > MAX_VALUES) {
            throw new BadInputException("alphabet times window times channels is " + values + ", and kmeans allows "
                    + MAX_VALUES + "; lower one of them");
        }
    }

    int fewestSymbols() {
        return alphabet == 0 ? FEWEST_AUTOMATIC : alphabet;
    }

    int mostSymbols() {
        return alphabet == 0 ? MOST_AUTOMATIC : alphabet;
    }

    /** Returns the number of values in a window. */
    int dimension() {
        return channels * window;
    }
}
