package org.modewatch.detector.emc.internal;

/**
 * The nine settings of the paper. Fast values apply while drifting, slow ones while steady. A delta or an eta may be
 * {@link #AUTOMATIC}.
 */
public record Tuning(
        int order,
        double lambdaFast,
        double lambdaSlow,
        double beta,
        double deltaFast,
        double deltaSlow,
        double etaFast,
        double etaSlow,
        int tau) {
    static final double AUTOMATIC = 0;

    /** Lambda acts on a row only when it is visited, which for a typical context is taken to be this rarely. */
    private static final int SYMBOLS_PER_VISIT = 8;

    private static final int LONGEST_MEMORY = 10_000;

    /** Returns roughly how many symbols the estimate remembers. */
    int memory() {
        return (int) Math.min(LONGEST_MEMORY, Math.ceil(1 / (beta + (1 - lambdaSlow) / SYMBOLS_PER_VISIT)));
    }
}
