package org.modewatch.detector.emc.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.model.MarkovChain;

/** Evolving Markov Chains (Coşkun, Tümer, Hiller and Becker): tracks a chain, and remembers where it comes to rest. */
final class Emc implements SymbolDetector, Stateful {
    private final Tuning tuning;
    private final Metric<MarkovChain> metric;
    private final Contexts contexts;
    private final Estimate estimate;
    private final ModeMemory modes;
    private final Trail trail = new Trail();

    /** The mode in which this recording last settled. */
    private @Nullable Mode settled;

    private boolean steady;
    private long driftingSince;
    private long lastPosition;

    Emc(Tuning tuning, int alphabet, Metric<MarkovChain> metric) {
        this.tuning = tuning;
        this.metric = metric;
        contexts = new Contexts(tuning.order(), alphabet);
        estimate = new Estimate(contexts, tuning.beta(), tuning.memory());
        modes = new ModeMemory(estimate, metric);
    }

    @Override
    public void update(long position, int symbol, Findings findings) {
        lastPosition = position;
        int context = contexts.current();
        if (context != Contexts.NONE) {
            trail.add(context, symbol);
            if (steady) {
                requireNonNull(settled).beforeVisit(context);
            }
        }
        estimate.learn(symbol, steady ? tuning.lambdaSlow() : tuning.lambdaFast());
        long phase = estimate.time() % tuning.tau();
        if (phase == 1) {
            estimate.takeSnapshot();
        } else if (phase == 0) {
            check(findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        boolean undecided = settled == null || estimate.time() - driftingSince >= tuning.memory();
        if (!steady && undecided && estimate.contexts() > 0) {
            settle(findings);
        }
        if (steady) {
            requireNonNull(settled).catchUp();
        }
        estimate.reset();
        trail.clear();
        settled = null;
        steady = false;
        driftingSince = 0;
    }

    @Override
    public long warmUpLeft() {
        return settled == null ? tuning.tau() - estimate.time() % tuning.tau() : 0;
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
    }

    private void check(Findings findings) {
        double delta =
                steady ? tuning.thresholds().deltaSlow() : tuning.thresholds().deltaFast();
        if (metric.distanceUpTo(estimate, estimate.snapshot(), delta) > delta) {
            drift(findings);
        } else if (!steady) {
            settle(findings);
        }
    }

    private void drift(Findings findings) {
        if (steady) {
            requireNonNull(settled).catchUp();
            steady = false;
            driftingSince = estimate.time();
            findings.drift();
        }
        Mode suspect = modes.nearest(tuning.thresholds().etaFast());
        if (suspect != null) {
            findings.suspect(suspect.number());
        }
    }

    private void settle(Findings findings) {
        Mode known = modes.nearest(tuning.thresholds().etaSlow());
        Mode mode = known == null ? modes.found() : known;
        findings.settle(mode.number(), lastPosition + 1 - symbolsIn(mode, known == null ? estimate : known));
        mode.follow();
        trail.clear();
        settled = mode;
        steady = true;
    }

    /** Estimates how many of the latest symbols came from {@code mode}, which {@code model} describes. */
    private long symbolsIn(Mode mode, MarkovChain model) {
        if (settled == null) {
            return estimate.time();
        }
        return settled.number() == mode.number() ? estimate.time() - driftingSince : trail.sinceChange(settled, model);
    }
}
