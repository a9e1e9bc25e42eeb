package org.modewatch.detector.emc.internal;

/** The nine settings of the paper. Fast values apply while drifting, slow ones while steady. */
record Tuning(int order, double lambdaFast, double lambdaSlow, double beta, Thresholds thresholds, int tau) {
    /** Without regulation only visits forget, and a typical context is taken to be visited this rarely. */
    private static final int SYMBOLS_PER_VISIT = 8;

    /** Returns roughly how many symbols the estimate remembers. */
    double memory() {
        return 1 / (beta + (1 - beta) * (1 - lambdaSlow) / SYMBOLS_PER_VISIT);
    }
}
