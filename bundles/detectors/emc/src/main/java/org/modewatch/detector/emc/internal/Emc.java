package org.modewatch.detector.emc.internal;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.model.MarkovChain;

/** Evolving Markov Chains (Coşkun, Tümer, Hiller and Becker): tracks a chain, and remembers where it comes to rest. */
public final class Emc implements SymbolDetector, Stateful {
    private final Tuning tuning;
    private final Metric<MarkovChain> metric;
    private final Contexts contexts;
    private final Estimate estimate;
    private final ModeMemory modes;
    private final Criteria criteria;
    private final Trail trail = new Trail();

    /** The mode in which this recording last settled. */
    private @Nullable Mode settled;

    private boolean steady;
    private long driftingSince;
    private long lastPosition;

    /** The estimate's time modulo tau, counted to save a division per symbol. */
    private int phase;

    public Emc(Tuning tuning, int alphabet, Metric<MarkovChain> metric) {
        this.tuning = tuning;
        this.metric = metric;
        contexts = new Contexts(tuning.order(), alphabet);
        estimate = new Estimate(contexts, tuning.beta(), tuning.memory());
        modes = new ModeMemory(estimate, metric);
        criteria = new Criteria(tuning, metric, estimate, modes);
    }

    @Override
    public void update(long position, int symbol, Findings findings) {
        lastPosition = position;
        int context = contexts.current();
        Mode mode = steadyMode();
        if (context != Contexts.NONE) {
            trail.add(context, symbol);
            if (mode != null) {
                mode.beforeVisit(context);
            }
        }
        estimate.learn(symbol, steady ? tuning.lambdaSlow() : tuning.lambdaFast());
        phase++;
        if (phase == 1) {
            estimate.takeSnapshot();
        } else if (phase == tuning.tau()) {
            phase = 0;
            check(findings);
        }
    }

    /** A drift too short to have shaped the estimate stays with the last mode; any other ends here. */
    @Override
    public void finish(Findings findings) {
        boolean undecided = !steady && (settled == null || drifted() >= tuning.memory());
        if (undecided && estimate.contexts() > 0) {
            modes.outdate();
            double movement = movement();
            shedLastMode();
            settle(movement, findings);
        }
        Mode mode = steadyMode();
        if (mode != null) {
            mode.catchUp();
        }
        estimate.reset();
        trail.clear();
        settled = null;
        steady = false;
        driftingSince = 0;
        phase = 0;
    }

    @Override
    public long warmUpLeft() {
        if (settled != null) {
            return 0;
        }
        int nextCheck = tuning.tau() - phase;
        return modes.size() > 0 ? nextCheck : Math.max(nextCheck, criteria.shortestDriftToNewMode() - drifted());
    }

    /**
     * Returns what the paper calls the tracked estimate: the mode's mean while steady, and else the evolving chain. It
     * is valid until the next symbol, and numbers contexts in the order in which they first occurred.
     */
    public MarkovChain tracked() {
        Mode mode = steadyMode();
        if (mode == null || !mode.hasMean()) {
            return estimate;
        }
        mode.catchUp();
        return mode;
    }

    MarkovChain estimate() {
        return estimate;
    }

    ModeMemory modes() {
        return modes;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        contexts.save(out);
        estimate.save(out);
        modes.save(out);
        trail.save(out);
        out.writeInt(settled == null ? 0 : settled.number());
        out.writeBoolean(steady);
        out.writeLong(driftingSince);
        out.writeLong(lastPosition);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        contexts.restore(in);
        estimate.restore(in);
        modes.restore(in);
        trail.restore(in);
        int number = in.readInt();
        settled = number == 0 ? null : modes.get(number);
        steady = in.readBoolean();
        driftingSince = in.readLong();
        lastPosition = in.readLong();
        phase = (int) (estimate.time() % tuning.tau());
    }

    /** Returns the mode in which the stream is steady, if it is. */
    private @Nullable Mode steadyMode() {
        return steady ? settled : null;
    }

    private void check(Findings findings) {
        modes.outdate();
        double movement = movement();
        Mode mode = steadyMode();
        if (mode == null) {
            shedLastMode();
            if (criteria.driftEnds(drifted(), movement)) {
                settle(movement, findings);
            } else {
                suspect(findings);
            }
        } else if (criteria.driftBegins(mode, movement)) {
            mode.catchUp();
            steady = false;
            driftingSince = estimate.time();
            findings.drift();
            suspect(findings);
        } else {
            mode.noteMovement(movement);
        }
    }

    private void suspect(Findings findings) {
        Mode mode = criteria.suspected();
        if (mode != null) {
            findings.suspect(mode.number());
        }
    }

    /** What is left of the last mode after a long drift would make the next look different after each predecessor. */
    private void shedLastMode() {
        if (tuning.deltaFast() == Tuning.AUTOMATIC && drifted() >= criteria.shortestDriftToNewMode()) {
            estimate.forgetUnvisited(estimate.time() - tuning.memory());
        }
    }

    private void settle(double movement, Findings findings) {
        Mode known = criteria.recognised();
        Mode mode = known == null ? modes.found() : known;
        findings.settle(mode.number(), lastPosition + 1 - symbolsIn(mode, known == null ? estimate : known));
        if (!mode.equals(settled)) {
            trail.clear();
        }
        mode.noteMovement(movement);
        mode.follow();
        settled = mode;
        steady = true;
    }

    private double movement() {
        return metric.distance(estimate, estimate.snapshot());
    }

    private long drifted() {
        return estimate.time() - driftingSince;
    }

    /** Estimates how many of the latest symbols came from {@code mode}, which {@code model} describes. */
    private long symbolsIn(Mode mode, MarkovChain model) {
        if (settled == null) {
            return estimate.time();
        }
        return mode.equals(settled) ? drifted() : trail.sinceChange(settled, model);
    }
}
