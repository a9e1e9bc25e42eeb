package org.modewatch.detector.emc.internal;

import java.util.Random;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/**
 * The distances that chance alone produces, measured by running an estimate on random symbols. This is what puts
 * automatic thresholds on the scale of any metric, alphabet, order and lambda.
 *
 * @param movement the mean distance that the estimate moves from one check to the next
 * @param scatter its mean squared distance from its own mean
 * @param reach a distance from its own mean that the estimate hardly ever exceeds
 */
record NoiseFloor(double movement, double scatter, double reach) {
    private static final int DEVIATIONS = 5;
    private static final int MIN_DRAWS = 16;
    private static final int MAX_DRAWS = 256;

    /** Draws that only let the estimate, and then its mean, take shape. */
    private static final int RUN_IN = 4;

    /** Past this many cells of work, a large model makes do with fewer draws. */
    private static final long WORK = 20_000_000;

    static NoiseFloor measure(Tuning tuning, int alphabet, Metric<MarkovChain> metric) {
        Simulation simulation = new Simulation(tuning, alphabet);
        Estimate estimate = simulation.estimate;
        for (int draw = 0; draw < 2 * RUN_IN; draw++) {
            simulation.draw(draw >= RUN_IN);
        }
        double movements = 0;
        double distances = 0;
        double squares = 0;
        int draws = 0;
        for (long work = 0; draws < MIN_DRAWS || (draws < MAX_DRAWS && work < WORK); draws++) {
            simulation.draw(true);
            double distance = metric.distance(estimate, simulation.mean);
            movements += metric.distance(estimate, estimate.snapshot());
            distances += distance;
            squares += distance * distance;
            work += (long) (simulation.spacing + estimate.contexts()) * alphabet;
        }
        double mean = distances / draws;
        double scatter = squares / draws;
        return new NoiseFloor(
                movements / draws, scatter, mean + DEVIATIONS * Math.sqrt(Math.max(0, scatter - mean * mean)));
    }

    private static final class Simulation {
        private final Tuning tuning;
        private final Random random = new Random(1); // its sequence is specified, so every JVM gets the same floor
        private final Contexts contexts;
        final Estimate estimate;
        final Mode mean;
        final int spacing;

        Simulation(Tuning tuning, int alphabet) {
            this.tuning = tuning;
            contexts = new Contexts(tuning.order(), alphabet);
            estimate = new Estimate(contexts, tuning.beta(), tuning.memory());
            mean = new Mode(1, estimate);
            spacing = Math.max(tuning.memory(), tuning.tau());
        }

        /** Runs on to a check at which the estimate has mostly forgotten the last. */
        void draw(boolean steady) {
            mean.follow();
            for (int left = spacing; left > 0; left--) {
                if (steady && contexts.current() != Contexts.NONE) {
                    mean.beforeVisit(contexts.current());
                }
                estimate.learn(random.nextInt(contexts.alphabet()), tuning.lambdaSlow());
                if (left == tuning.tau()) {
                    estimate.takeSnapshot();
                }
            }
            if (steady) {
                mean.catchUp();
            }
        }
    }
}
