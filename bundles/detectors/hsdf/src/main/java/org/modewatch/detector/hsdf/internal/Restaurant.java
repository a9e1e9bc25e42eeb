package org.modewatch.detector.hsdf.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.math.SeededRandom;

/** The sticky Chinese restaurant process that seats an epoch with a known class or a new one (eqs. 14 to 19). */
final class Restaurant {
    private final Tuning tuning;
    private final Recent bestFits;
    private final SeededRandom random;
    private double[] weights = {};

    Restaurant(Tuning tuning) {
        this.tuning = tuning;
        bestFits = new Recent(tuning.delta());
        random = new SeededRandom(tuning.seed());
        interrupt();
    }

    /**
     * Returns the index of the chosen class, or the number of classes for a new one.
     *
     * @param logFits the logarithm of each class's likelihood, which is at least 0 where the epoch fits well
     * @param odds how much each class was expected, in any positive unit
     * @param previous the index of the last epoch's class, or -1
     */
    int seat(double[] logFits, double[] odds, int previous) {
        if (logFits.length == 0) {
            return 0;
        }
        weigh(logFits, odds);
        if (previous >= 0) {
            weights[previous] = Math.max(weights[previous], tuning.kappa() / (1 - tuning.kappa()));
        }
        return tuning.decision() == Decision.ARGMAX ? heaviest() : draw();
    }

    /** Starts another recording, in which a poor fit is a drop whatever came before. */
    void interrupt() {
        bestFits.clear();
        bestFits.add(1);
    }

    void save(StateWriter out) {
        bestFits.save(out);
        random.save(out);
    }

    void restore(StateReader in) {
        bestFits.clear();
        bestFits.restore(in);
        random.restore(in);
    }

    /** Sets the weights to the probability of each class and, last, of a new one. */
    private void weigh(double[] logFits, double[] odds) {
        if (weights.length != logFits.length + 1) {
            weights = new double[logFits.length + 1];
        }
        double best = Double.NEGATIVE_INFINITY;
        for (double logFit : logFits) {
            best = Math.max(best, logFit);
        }
        double fits = 0;
        double total = 0;
        for (int i = 0; i < logFits.length; i++) {
            double fit = StrictMath.exp(logFits[i] - best);
            weights[i] = fit * odds[i];
            fits += fit;
            total += weights[i];
        }
        double bestFit = StrictMath.exp(best);
        double gamma = tuning.epsilon() / (bestFit * fits + restraint(Math.min(1, bestFit)) * tuning.epsilon());
        for (int i = 0; i < logFits.length; i++) {
            weights[i] *= (1 - gamma) / total;
        }
        weights[logFits.length] = gamma;
    }

    /** Returns the paper's b, which halves the chance of a new class unless the fit has just dropped. */
    private int restraint(double bestFit) {
        boolean dropped = bestFits.mean() - bestFit > tuning.nu();
        bestFits.add(bestFit);
        return dropped || tuning.crp() == Crp.CLASSICAL ? 1 : 2;
    }

    private int heaviest() {
        int heaviest = 0;
        for (int i = 1; i < weights.length; i++) {
            if (weights[i] > weights[heaviest]) {
                heaviest = i;
            }
        }
        return heaviest;
    }

    private int draw() {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = random.nextDouble() * total;
        int drawn = 0;
        while (drawn < weights.length - 1 && left >= weights[drawn]) {
            left -= weights[drawn++];
        }
        return drawn;
    }
}
