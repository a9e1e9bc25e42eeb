package org.modewatch.detector.hsdf.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.model.MarkovChain;

/**
 * Hierarchical symbolic dynamic filtering (Akintayo and Sarkar). Every epoch is given a mode, but the stream changes
 * mode only when two epochs in a row agree. So an epoch that straddles a change, or an odd one, leaves nothing behind.
 */
final class Hsdf implements SymbolDetector, Stateful {
    private static final int VERSION = 1;

    /** A logarithm of a fit so poor that it needs no second epoch to confirm it. */
    private static final double HOPELESS = -20;

    private final Tuning tuning;
    private final Contexts contexts;
    private final Trail trail;
    private final Modes modes;
    private final Restaurant restaurant;

    // Reused from epoch to epoch, so that a steady stream allocates nothing.
    private final List<Mode> choices = new ArrayList<>();
    private double[] logFits = {};
    private double[] odds = {};

    /** The mode that this recording last settled in. */
    private @Nullable Mode settled;

    /** The position at which that mode began, or else the recording. */
    private long since;

    /** The mode of the last epoch. Unless it is {@link #settled}, the stream is drifting, and it may be a new one. */
    private @Nullable Mode latest;

    Hsdf(Tuning tuning, int alphabet, Metric<MarkovChain> metric) {
        this.tuning = tuning;
        contexts = new Contexts(tuning.depth(), alphabet);
        trail = new Trail(contexts, tuning.epoch());
        modes = new Modes(tuning, contexts, metric);
        restaurant = new Restaurant(tuning);
    }

    @Override
    public void update(long position, int symbol, Findings findings) {
        if (trail.length() == 0) {
            since = position;
        }
        contexts.admit(symbol);
        trail.add(position, symbol);
        if (trail.surplus() == 0) {
            judge(trail.lastEpoch(), findings);
        }
    }

    @Override
    public void finish(Findings findings) {
        boolean undecided = latest == null || latest != settled || 2 * trail.surplus() >= tuning.epoch();
        if (undecided && trail.surplus() > 0 && trail.length() > tuning.depth()) {
            judge(trail.lastEpoch(), findings);
        }
        if (latest != null && latest != settled) {
            boolean merelyOdd =
                    settled != null && !modes.knows(latest) && logFit(trail.lastEpoch(), settled) > HOPELESS;
            settle(merelyOdd ? requireNonNull(settled) : latest, findings);
        }
        settled = null;
        latest = null;
        trail.clear();
        restaurant.interrupt();
    }

    @Override
    public long warmUpLeft() {
        return modes.size() == 0 ? Math.max(1, 2L * tuning.epoch() - trail.length()) : 0;
    }

    private void judge(Epoch epoch, Findings findings) {
        Mode mode = choose(epoch);
        if (mode != null && drawnByChance(epoch, mode)) {
            return;
        }
        if (mode == null) {
            latest = modes.propose(epoch);
            findings.drift();
        } else if (mode == latest || mode == settled) {
            modes.teach(mode, epoch);
            settle(mode, findings);
        } else {
            latest = mode;
            findings.suspect(mode.number());
        }
    }

    /** Returns the mode of an epoch, or null if it needs a new one. */
    private @Nullable Mode choose(Epoch epoch) {
        listChoices(epoch);
        if (logFits.length != choices.size()) {
            logFits = new double[choices.size()];
            odds = new double[choices.size()];
        }
        for (int i = 0; i < choices.size(); i++) {
            logFits[i] = logFit(epoch, choices.get(i));
            odds[i] = modes.odds(latest, choices.get(i));
        }
        int choice = restaurant.seat(logFits, odds, choices.indexOf(latest));
        return choice < choices.size() ? choices.get(choice) : null;
    }

    private void listChoices(Epoch epoch) {
        choices.clear();
        for (int place = 0; place < modes.size(); place++) {
            choices.add(modes.get(place));
        }
        // A proposed mode is lenient, so it gets its second epoch only if no known mode will have it.
        if (latest != null && !modes.knows(latest) && choices.stream().allMatch(mode -> logFit(epoch, mode) < 0)) {
            choices.add(latest);
        }
    }

    /** A draw often sticks to a mode that has ended. That mode must not learn from the epochs of the next. */
    private boolean drawnByChance(Epoch epoch, Mode mode) {
        return tuning.decision() == Decision.SAMPLED && logFit(epoch, mode) < StrictMath.log(tuning.epsilon());
    }

    private double logFit(Epoch epoch, Mode mode) {
        return mode.logFit(epoch, tuning.slack());
    }

    private void settle(Mode chosen, Findings findings) {
        Mode mode = revised(chosen, findings);
        if (settled != null && settled != mode) {
            since = trail.change(settled.machine(), mode.machine(), since + 1);
        }
        modes.visit(settled, mode);
        findings.settle(mode.number(), since);
        settled = mode;
        latest = mode;
    }

    /** Merges a mode with its twin, if it has one, and returns the older of the two, which remains. */
    private Mode revised(Mode mode, Findings findings) {
        Mode twin = modes.twinOf(mode);
        if (twin == null) {
            return mode;
        }
        Mode older = twin.number() < mode.number() ? twin : mode;
        Mode younger = older == mode ? twin : mode;
        if (modes.knows(younger)) {
            findings.merge(younger.number(), older.number());
        }
        modes.merge(younger, older);
        if (settled == younger) {
            settled = older;
        }
        return older;
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        contexts.save(out);
        trail.save(out);
        modes.save(out);
        restaurant.save(out);
        out.writeLong(since);
        modes.write(settled, out);
        modes.write(latest, out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        contexts.restore(in);
        trail.restore(in);
        modes.restore(in);
        restaurant.restore(in);
        since = in.readLong();
        settled = modes.read(in);
        latest = modes.read(in);
    }
}
