package org.modewatch.detector.auto.internal;

/**
 * A way in which two stretches of one channel can differ. Each is read from one or more groups of features, as a
 * contrast: the squared distance of their means, over how much they scatter from block to block. The scatter has a
 * floor, so that length alone cannot make a tiny difference count.
 */
enum Evidence {
    /** The mean. A channel that wanders needs a larger step, because a slow drift separates any two halves. */
    LEVEL(4, 11, 14, 0.45) {
        @Override
        int groups(Moments moments) {
            return 1;
        }

        @Override
        int first(int group) {
            return Layout.LEVEL;
        }

        @Override
        double scatter(Moments a, Moments b, int channel, int first) {
            double between = Math.max(
                    a.variance(first) * Math.sqrt(a.wander(channel)), b.variance(first) * Math.sqrt(b.wander(channel)));
            return between + 0.01 * within(a, b, channel);
        }
    },

    /** How far the signal moves, at each dilation. */
    SPREAD(16, 5.2, 3, 0.45) {
        @Override
        int first(int group) {
            return Layout.variation(group);
        }

        @Override
        double scatter(Moments a, Moments b, int channel, int first) {
            double floor = 0.025 * Math.max(a.mean[first], b.mean[first]);
            return (Math.max(a.variance(first), b.variance(first)) + floor * floor)
                    * (1 + 0.25 * smoothness(a, b, channel));
        }
    },

    /** In which patterns it moves, at each dilation. */
    TEXTURE(32, 0.9, 0.54, 0.15) {
        @Override
        int first(int group) {
            return Layout.variation(group) + 1;
        }

        @Override
        int width() {
            return Layout.PATTERNS;
        }

        @Override
        double scatter(Moments a, Moments b, int channel, int first) {
            double between = Math.max(a.variance(first, width()), b.variance(first, width()));
            return (between + 0.005) * (1 + 0.7 * smoothness(a, b, channel));
        }
    };

    /** Shorter blocks say nothing of this kind. */
    final int smallestBlock;

    /** The contrast that shows a change. */
    final double threshold;

    /** The contrast that tells a whole visit from a mode. */
    final double toTellModes;

    /** How much the strongest channel counts, against the mean of all. */
    final double strongestChannel;

    Evidence(int smallestBlock, double threshold, double toTellModes, double strongestChannel) {
        this.smallestBlock = smallestBlock;
        this.threshold = threshold;
        this.toTellModes = toTellModes;
        this.strongestChannel = strongestChannel;
    }

    /** Returns the number of groups of features in a channel. */
    int groups(Moments moments) {
        return Layout.dilations(moments.size);
    }

    /** Returns where a group starts among a channel's features. */
    abstract int first(int group);

    /** Returns the number of features in a group. */
    int width() {
        return 1;
    }

    /** Returns the scatter of the group that starts at the feature {@code first}, counted over all channels. */
    abstract double scatter(Moments a, Moments b, int channel, int first);

    /** Returns the greater variance of the samples within a block. */
    private static double within(Moments a, Moments b, int channel) {
        int feature = channel * a.used + Layout.VARIANCE;
        return Math.max(a.mean[feature], b.mean[feature]);
    }

    /**
     * Returns the variance between blocks over that within them. Where it is high, a block sees only a piece of a slow
     * cycle, and one piece differs from the next without any change of mode.
     */
    private static double smoothness(Moments a, Moments b, int channel) {
        int level = channel * a.used + Layout.LEVEL;
        return Separation.ratio(Math.max(a.variance(level), b.variance(level)), within(a, b, channel));
    }
}
