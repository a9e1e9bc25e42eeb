package org.modewatch.detector.hsdf.internal;

/**
 * The settings of one detector, as {@link HsdfFactory} describes them.
 *
 * @param slack 0 if automatic
 * @param eta 0 if automatic
 */
record Tuning(
        int epoch,
        int depth,
        double slack,
        Crp crp,
        double epsilon,
        int delta,
        double nu,
        Decision decision,
        double kappa,
        boolean upperTier,
        boolean revision,
        double eta,
        long seed) {}
