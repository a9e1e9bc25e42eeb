package org.modewatch.detector.emc.internal;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/**
 * Says when a drift begins and ends, and which mode the estimate belongs to. A threshold that was given is applied as
 * in the paper. One that is automatic rests on the radius of a mode: as far as noise carries the estimate from it.
 */
final class Criteria {
    /** How much a mode's radius may differ from the noise floor, either way, as its signal is calmer or wilder. */
    private static final double LEEWAY = 2;

    /** A drift ends early this far inside a radius. Ending it at the very edge would start the next one at once. */
    private static final double CORE = 0.7;

    /** Any other drift ends after this many memories, when little of the last mode is left in the estimate. */
    private static final int PATIENCE = 2;

    /** A drift within this many radii of a known mode may be on its way there, and gets twice the patience. */
    private static final double VICINITY = 2;

    /** After this many memories in a mode, its scatter counts as much as what its movement suggests. */
    private static final int MEMORIES_TO_TRUST = 8;

    /** A larger alphabet is simulated with this many symbols, which bounds the cost of one that keeps growing. */
    private static final int MAX_SIMULATED_SYMBOLS = 64;

    private final Tuning tuning;
    private final Metric<MarkovChain> metric;
    private final Estimate estimate;
    private final ModeMemory modes;
    private NoiseFloor floor = new NoiseFloor(0, 0, 0);
    private int simulatedSymbols;

    Criteria(Tuning tuning, Metric<MarkovChain> metric, Estimate estimate, ModeMemory modes) {
        this.tuning = tuning;
        this.metric = metric;
        this.estimate = estimate;
        this.modes = modes;
    }

    /** Tells whether a steady stream, whose estimate has moved by {@code movement}, has left {@code mode}. */
    boolean driftBegins(Mode mode, double movement) {
        if (tuning.deltaSlow() != Tuning.AUTOMATIC) {
            return movement > tuning.deltaSlow();
        }
        mode.catchUp();
        double distance = metric.distance(estimate, mode);
        mode.noteDistance(distance);
        return distance > radius(tuning.etaSlow(), mode);
    }

    /** Tells whether a drift that has lasted {@code symbols} is over. */
    boolean driftEnds(long symbols, double movement) {
        if (tuning.deltaFast() != Tuning.AUTOMATIC) {
            return movement <= tuning.deltaFast();
        }
        long patience = shortestDriftToNewMode();
        return symbols >= 2 * patience
                || lookUp(tuning.etaSlow(), CORE) != null
                || (symbols >= patience && lookUp(tuning.etaSlow(), VICINITY) == null);
    }

    long shortestDriftToNewMode() {
        return tuning.deltaFast() == Tuning.AUTOMATIC ? (long) PATIENCE * tuning.memory() : 0;
    }

    /** Returns the mode that a drifting stream looks like, if any. */
    @Nullable
    Mode suspected() {
        return lookUp(tuning.etaFast(), 1);
    }

    /** Returns the known mode that a drift has ended in, if any. */
    @Nullable
    Mode recognised() {
        return lookUp(tuning.etaSlow(), 1);
    }

    private @Nullable Mode lookUp(double eta, double fraction) {
        if (eta != Tuning.AUTOMATIC) {
            return modes.nearest(fraction * eta);
        }
        Mode nearest = modes.nearest(fraction * LEEWAY * floor().reach());
        return nearest != null && modes.leastDistance() < fraction * radius(eta, nearest) ? nearest : null;
    }

    private double radius(double eta, Mode mode) {
        if (eta != Tuning.AUTOMATIC) {
            return eta;
        }
        return floor().reach() * Math.max(1 / LEEWAY, Math.min(LEEWAY, wildness(mode)));
    }

    /**
     * Compares a mode's signal with noise. Movement tells at once, but overrates a periodic signal, which moves much and
     * stays near. Scatter corrects that, though only downwards: a change that went unseen would widen it for good.
     */
    private double wildness(Mode mode) {
        NoiseFloor noise = floor();
        if (noise.movement() == 0 || noise.scatter() == 0) {
            return 1;
        }
        double byMovement = mode.movement() / noise.movement();
        double priorChecks = (double) MEMORIES_TO_TRUST * tuning.memory() / tuning.tau();
        double scatter = mode.scatter(byMovement * byMovement * noise.scatter(), priorChecks);
        return Math.min(byMovement, Math.sqrt(scatter / noise.scatter()));
    }

    private NoiseFloor floor() {
        int symbols = Math.max(2, Math.min(MAX_SIMULATED_SYMBOLS, estimate.alphabet()));
        if (symbols != simulatedSymbols) {
            floor = NoiseFloor.measure(tuning, symbols, metric);
            simulatedSymbols = symbols;
        }
        return floor;
    }
}
