package org.modewatch.detector.auto.internal;

/**
 * A way in which two stretches of one waveform can differ. Each is read from one or more groups of features, as a
 * contrast: the squared distance of their means, over how much they scatter from block to block.
 */
enum Evidence {
    /** The mean. A channel that wanders needs a larger step, because a slow drift separates any two halves. */
    LEVEL {
        @Override
        int groups(int size) {
            return 1;
        }

        @Override
        int first(int group) {
            return Layout.LEVEL;
        }

        @Override
        double scatter(Moments a, Moments b, int first) {
            return Math.max(a.variance(first, 1) * Math.sqrt(a.wander()), b.variance(first, 1) * Math.sqrt(b.wander()));
        }
    },

    /** How far the signal moves, at each dilation. */
    SPREAD {
        @Override
        int groups(int size) {
            return size < 16 ? 0 : Layout.dilations(size);
        }

        @Override
        int first(int group) {
            return Layout.variation(group);
        }

        @Override
        double scatter(Moments a, Moments b, int first) {
            double floor = LEAST_SPREAD_SCATTER * Math.max(a.mean[first], b.mean[first]);
            return (Math.max(a.variance(first, 1), b.variance(first, 1)) + floor * floor) * (1 + smoothness(a, b) / 4);
        }
    },

    /** In which patterns it moves, at each dilation. A block needs more samples than there are patterns. */
    TEXTURE {
        @Override
        int groups(int size) {
            return size < Layout.PATTERNS ? 0 : Layout.dilations(size);
        }

        @Override
        int first(int group) {
            return Layout.variation(group) + 1;
        }

        @Override
        int width() {
            return Layout.PATTERNS;
        }

        @Override
        double scatter(Moments a, Moments b, int first) {
            double between = Math.max(a.variance(first, width()), b.variance(first, width()));
            return (between + LEAST_TEXTURE_SCATTER) * (1 + smoothness(a, b) / 2);
        }
    };

    // The scatter has a floor, so that length alone cannot make a tiny difference count.
    private static final double LEAST_SPREAD_SCATTER = 0.025;
    private static final double LEAST_TEXTURE_SCATTER = 0.005;

    /** Returns the number of groups of features in blocks of {@code size} samples; 0 if those are too short. */
    abstract int groups(int size);

    /** Returns where a group starts among the features. */
    abstract int first(int group);

    /** Returns the number of features in a group. */
    int width() {
        return 1;
    }

    abstract double scatter(Moments a, Moments b, int first);

    double contrast(Moments a, Moments b, int group) {
        int first = first(group);
        return Separation.ratio(a.squaredDistance(b, first, width()), scatter(a, b, first));
    }

    /**
     * Returns the variance between blocks over that within them. Where it is high, a block sees only a piece of a slow
     * cycle, and one piece differs from the next without any change of mode.
     */
    private static double smoothness(Moments a, Moments b) {
        return Separation.ratio(
                Math.max(a.variance(Layout.LEVEL, 1), b.variance(Layout.LEVEL, 1)),
                Math.max(a.mean[Layout.VARIANCE], b.mean[Layout.VARIANCE]));
    }
}
