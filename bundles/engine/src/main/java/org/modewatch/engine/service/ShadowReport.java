package org.modewatch.engine.service;

/**
 * How a candidate compares with what is in use, since it began to run.
 *
 * @param agreement the share of samples with the same live mode, matching modes one to one; NaN before the first sample
 */
public record ShadowReport(long samples, double agreement, Side active, Side candidate) {
    /**
     * One of the two.
     *
     * @param stages such as "emc order=2 + kmeans + hellinger"
     * @param changes how often it settled in another mode
     * @param newModes how many modes it founded
     * @param nanosPerSample its cost; NaN before the first sample
     */
    public record Side(String stages, long changes, long newModes, double nanosPerSample) {}
}
