package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;
import org.modewatch.states.StateListener;
import org.modewatch.states.StateTracker;

/**
 * Finds modes on two levels. The {@link StateTracker} finds states, such as "power_kw above 47". Where a state has {@link
 * Waveforms}, the {@link Segmenter} cuts its visits where their texture or shape changes. {@link Naming} gives each
 * visit its mode.
 */
final class Auto implements Detector, Stateful {
    /** Version 1 had no states. The engine teaches its modes anew from their examples. */
    private static final int VERSION = 2;

    private final List<String> names;
    private final AutoOptions options;
    private final StateTracker tracker;
    private final Past past;
    private final Segmenter segmenter;
    private final Modes modes;
    private final Naming naming;

    private boolean recording;

    /** Where the stream entered its present state. */
    private long entered;

    /** The position up to which swings have been measured. */
    private long measured;

    Auto(List<String> names, AutoOptions options) {
        this.names = names;
        this.options = options;
        Separation separation = new Separation(options.regimes());
        tracker = new StateTracker(names.size(), options.states());
        past = new Past(names.size());
        segmenter = new Segmenter(past, options);
        modes = new Modes(names.size(), separation);
        naming = new Naming(modes, separation, options);
    }

    @Override
    public void update(long position, double[] sample, Findings findings) {
        if (!recording) {
            recording = true;
            past.restart(position);
        }
        Listener listener = new Listener(findings);
        boolean relearned = tracker.update(position, sample, listener);
        for (int channel = 0; channel < sample.length; channel++) {
            past.set(channel, tracker.level(channel));
        }
        past.advance();
        followWaveforms(relearned, listener);
    }

    @Override
    public void finish(Findings findings) {
        Listener listener = new Listener(findings);
        tracker.finish(listener);
        followWaveforms(true, listener);
        if (segmenter.isActive()) {
            segmenter.finish(listener);
            naming.look(past.end(), segmenter.profile(), findings);
            naming.end(past.end(), segmenter.profile(), findings);
        }
        naming.leave(findings);
        segmenter.restart(new int[0], past.end());
        recording = false;
    }

    @Override
    public long warmUpLeft() {
        return tracker.warmUpLeft();
    }

    @Override
    public boolean acceptsMissing() {
        return true;
    }

    @Override
    public String describe(int mode) {
        return modes.stateOf(mode).stream()
                .mapToObj(tracker.descriptions(names)::of)
                .findFirst()
                .orElse("");
    }

    @Override
    public List<String> remarks() {
        return new Remarks(names, tracker.descriptions(names), modes, options.modes()).all();
    }

    private void followWaveforms(boolean relearned, Listener listener) {
        if (!naming.hasState()) {
            return;
        }
        if (relearned) {
            past.limitTo(tracker.ranges());
        }
        boolean measuredMore = measureSwings();
        if (relearned || measuredMore) {
            decideWaveforms(listener.findings);
        }
        boolean interrupted = segmenter.channels().length > 0 && !segmenter.isActive();
        if (relearned || measuredMore || interrupted || listener.hasEntered) {
            int[] present = Arrays.stream(naming.regimes().waveforms.channels())
                    .filter(channel -> past.oldest(channel) <= Math.max(entered, past.end() - Naming.FIRST_LOOK))
                    .toArray();
            if (!Arrays.equals(present, segmenter.channels())) {
                segmenter.restart(present, naming.since());
            }
        }
        if (segmenter.isActive()) {
            segmenter.catchUp(listener);
            if (naming.isDue(past.end())) {
                naming.look(past.end(), segmenter.profile(), listener.findings);
            }
        }
    }

    private boolean measureSwings() {
        long before = measured;
        if (past.end() - measured >= Naming.FIRST_LOOK) {
            measured = naming.regimes().waveforms.measure(past, Math.max(measured, past.end() - Past.LEAST_CAPACITY));
        }
        return measured != before;
    }

    /** A state that turns out to have no waveform has only one mode. */
    private void decideWaveforms(Findings findings) {
        for (Regimes regimes : modes.all()) {
            regimes.waveforms.decide(tracker.ranges(), options);
            if (regimes.waveforms.channels().length == 0) {
                modes.unite(regimes, findings);
            }
        }
        naming.keepToCount(findings);
        if (naming.hasLostMode()) {
            naming.enter(naming.state(), naming.since(), findings);
        }
        for (int channel = 0; channel < names.size(); channel++) {
            past.resize(channel, modes.hasWaveform(channel));
        }
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        tracker.save(out);
        past.save(out);
        segmenter.save(out);
        modes.save(out);
        naming.save(out);
        out.writeBoolean(recording);
        out.writeLong(entered);
        out.writeLong(measured);
    }

    @Override
    public void restore(StateReader in) {
        if (in.version(VERSION) < VERSION) {
            throw new UnreadableStateException("the state is of an earlier design of auto");
        }
        tracker.restore(in);
        past.restore(in);
        past.limitTo(tracker.ranges());
        segmenter.restore(in);
        modes.restore(in);
        naming.restore(in);
        recording = in.readBoolean();
        entered = in.readLong();
        measured = in.readLong();
    }

    /** Turns what the tracker and the segmenter find during one call into findings about modes. */
    private final class Listener implements StateListener, Segmenter.Listener {
        final Findings findings;
        boolean hasEntered;

        /** No visit is dated back beyond this, since texture still tells the merged states before it apart. */
        private long earliest;

        Listener(Findings findings) {
            this.findings = findings;
        }

        @Override
        public void enter(int state, long start) {
            long from = Math.max(start, earliest);
            endVisit(from);
            naming.enter(state, from, findings);
            entered = from;
            measured = from;
            hasEntered = true;
        }

        private void endVisit(long end) {
            if (segmenter.isActive() && end - segmenter.start() >= Naming.FIRST_LOOK) {
                naming.end(end, segmenter.profileUpTo(end), findings);
            }
            segmenter.restart(new int[0], end);
        }

        @Override
        public void revise(long from, long to, int state) {
            findings.revise(from, to - 1, modes.of(state).latest());
        }

        @Override
        public void merge(int absorbed, int into) {
            boolean present = naming.state() == absorbed || naming.state() == into;
            if (present) { // the tracker will say where the stream is now
                endVisit(past.end());
                naming.leave(findings);
            }
            if (modes.mergeStates(absorbed, into, options.limit(), findings)) {
                earliest = naming.since();
            }
        }

        @Override
        public boolean isPinned(int state) {
            return modes.hasState(state) && modes.of(state).modes().stream().anyMatch(findings::isNamed);
        }

        @Override
        public boolean isDividedByTexture(int channel) {
            return modes.isDividedBy(channel);
        }

        @Override
        public void cut(long position, Profile profile, boolean byShape) {
            // Blocks might take two shapes for the same.
            naming.cut(position, profile, past.end() - position, byShape, findings);
        }
    }
}
