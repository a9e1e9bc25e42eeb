package org.modewatch.detector.auto.internal;

import java.util.Arrays;

/** Finds where a change lies that one scale has shown, to an eighth of its blocks. */
final class ChangePoint {
    /** So many of the latest blocks are searched, each in so many parts. */
    static final int SEARCHED = 8;

    private ChangePoint() {}

    /** Returns the first position after the change. */
    static long locate(Visit visit, int scale, Past past, Separation separation) {
        Moments[] earlier = visit.moments(scale, Scale::earlier);
        Moments[] recent = visit.moments(scale, Scale::recent);
        int block = earlier[0].size;
        int size = Math.max(1, block / SEARCHED);
        long oldest = past.oldest(visit.channels());
        long from = Math.max(oldest, Math.max(visit.start(), visit.end() - (long) SEARCHED * block));
        double[] leanings = new double[(int) (visit.end() - from) / size];
        long first = visit.end() - (long) leanings.length * size;

        for (int at = 0; at < earlier.length; at++) {
            int channel = visit.channels()[at];
            double[] weights = separation.direction(earlier[at], recent[at]);
            double[] features = new double[weights.length];
            Patterns patterns = new Patterns();
            Block part = new Block();
            long position = Math.max(oldest, first - block);
            while (position < first) {
                patterns.add(past.value(channel, position++), part);
            }
            for (int i = 0; i < leanings.length; i++) {
                part.clear();
                while (part.size() < size) {
                    patterns.add(past.value(channel, position++), part);
                }
                part.features(features);
                for (int feature = 0; feature < features.length; feature++) {
                    leanings[i] += weights[feature] * (features[feature] - earlier[at].mean[feature]);
                }
            }
        }
        return first + (long) bestSplit(leanings) * size;
    }

    /** Returns the split that explains most of the values as a step upwards, leaving a quarter or more after it. */
    private static int bestSplit(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double deficit = 0;
        double best = Double.NEGATIVE_INFINITY;
        int bestSplit = 1;
        for (int split = 1; split <= values.length * 3 / 4; split++) {
            deficit += mean - values[split - 1];
            double explained = deficit / Math.sqrt((double) split * (values.length - split));
            if (explained > best) {
                best = explained;
                bestSplit = split;
            }
        }
        return bestSplit;
    }
}
