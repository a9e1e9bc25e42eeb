package org.modewatch.states;

/**
 * What is measured of each channel at each sample. A sample's features stand in one array, channel after channel, and
 * are NaN while they are not known. Running medians keep a step from showing as slope or spread.
 */
enum Feature {
    /** The value itself. */
    LEVEL(1, 1, 0),

    /** The running mean, which shows steps that are small beside the noise. */
    MEAN(16, 1, 7),

    /** The median change from one sample to the next. */
    SLOPE(5, 1, 2),

    /** The median change per sample, over eight samples. */
    TREND(21, 8, 14),

    /** The median change per sample between four successive means. */
    SLOW_TREND(64, 16, 31),

    /** The median size of the changes, each averaged with the two before it. */
    SPREAD(15, 3, 8);

    private static final Feature[] ALL = values();

    static final int PER_CHANNEL = ALL.length;

    /** No feature looks at more samples than this. */
    static final int LONGEST_WINDOW = SLOW_TREND.window;

    /** The number of values that it sums up. */
    final int window;

    /** The number of samples over which a change is divided. */
    final int stride;

    /** The number of samples after which it shows a change. */
    final int delay;

    Feature(int window, int stride, int delay) {
        this.window = window;
        this.stride = stride;
        this.delay = delay;
    }

    /** Returns the feature that stands at {@code index}. */
    static Feature at(int index) {
        return ALL[index % PER_CHANNEL];
    }

    static int channelOf(int index) {
        return index / PER_CHANNEL;
    }

    @SuppressWarnings("EnumOrdinal") // the order here is the order in the array, and in saved state
    int indexIn(int channel) {
        return channel * PER_CHANNEL + ordinal();
    }

    boolean isLevel() {
        return this == LEVEL || this == MEAN;
    }

    /** Returns how many samples back to look, to see whether a value has lasted. */
    int lag() {
        return 1 + window / 4;
    }
}
