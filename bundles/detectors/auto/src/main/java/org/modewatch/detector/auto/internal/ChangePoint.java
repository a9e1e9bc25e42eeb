package org.modewatch.detector.auto.internal;

import java.util.Arrays;

/** Finds where a change lies that one scale has shown, to an eighth of its blocks. */
final class ChangePoint {
    private static final int BLOCKS_SEARCHED = 8;
    private static final int PARTS_PER_BLOCK = 8;

    private ChangePoint() {}

    /** Returns the first position after the change. */
    static long locate(Visit visit, Scale scale, Past past) {
        Moments earlier = scale.earlier();
        double[] weights = Separation.direction(earlier, scale.recent());
        int size = Math.max(1, earlier.size / PARTS_PER_BLOCK);
        long oldest =
                Math.max(past.oldest(), Math.max(visit.start(), visit.end() - (long) BLOCKS_SEARCHED * earlier.size));
        double[] leanings = new double[(int) (visit.end() - oldest) / size];
        long first = visit.end() - (long) leanings.length * size;

        Patterns patterns = new Patterns(earlier.channels);
        Block part = new Block(earlier.channels);
        double[] features = new double[weights.length];
        for (long position = Math.max(past.oldest(), first - earlier.size); position < first; position++) {
            patterns.add(past.sample(position), part);
        }
        for (int i = 0; i < leanings.length; i++) {
            part.clear();
            while (part.size() < size) {
                patterns.add(past.sample(first + (long) i * size + part.size()), part);
            }
            part.features(earlier.used, features);
            for (int feature = 0; feature < features.length; feature++) {
                leanings[i] += weights[feature] * (features[feature] - earlier.mean[feature]);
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
