package org.modewatch.states;

/**
 * One measure of all observations, on one axis.
 *
 * @param bandwidth differences of fewer bins than this are smoothed over
 * @param earlier each value as it was a {@link Feature#lag} before
 */
record Column(Measure measure, Axis axis, double bandwidth, float[] values, float[] earlier, int[] bins) {
    /** Bins the values. The bandwidth is the greater of a share of their range and a {@code grain} in the axis's units. */
    static Column of(Measure measure, Axis axis, double share, double grain, float[] values, float[] earlier) {
        int[] bins = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            bins[row] = axis.bin(values[row]);
        }
        double bandwidth = Math.min(1, Math.max(share, grain / axis.span())) * Axis.BINS_PER_RANGE;
        return new Column(measure, axis, bandwidth, values, earlier, bins);
    }

    Feature feature() {
        return measure.feature();
    }

    /** Returns whether these are a channel's values as they came. */
    boolean isPlainLevel() {
        return feature() == Feature.LEVEL && axis.isLinear() && !measure.isResidual();
    }
}
