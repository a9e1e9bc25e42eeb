package org.modewatch.states;

import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.states.Relabelling.Run;
import org.modewatch.states.TreeGrower.Growth;

/** Learns the states of one stream as it goes, and says which one it is in. Its memory is bounded. */
public final class StateTracker implements Stateful {
    private static final long NOT_STARTED = -1;

    private final StateOptions options;
    private final Features features;
    private final Reservoir reservoir = new Reservoir();
    private final Recognizer recognizer = new Recognizer();
    private final Schedule schedule = new Schedule();
    private StateModel model;
    private int lastState = StateModel.FIRST_STATE;
    private long recordingStart = NOT_STARTED;

    /** Whether a state has been reported in this recording. */
    private boolean reported;

    public StateTracker(int channels, StateOptions options) {
        this.options = options;
        features = new Features(channels);
        model = StateModel.blank(channels);
    }

    /** Takes the next sample, in which a missing value is NaN, and returns whether the states were learned anew. */
    public boolean update(long position, double[] sample, StateListener listener) {
        if (recordingStart == NOT_STARTED) {
            recordingStart = position;
            recognizer.enter(recognizer.leaf(), position);
        }
        float[] latest = features.add(sample);
        reservoir.add(position, latest, state());
        long minDuration = reported ? options.minDuration().getAsLong() : 0;
        if (recognizer.advance(position, latest, model, minDuration)) {
            reservoir.relabel(recognizer.since(), state());
            if (reported) {
                listener.enter(state(), recognizer.since());
            }
        }
        boolean known = !reported || model.known().covers(model.tree().likeliestLeafOf(latest), latest);
        boolean due = schedule.advance(known, minDuration);
        if (due) {
            regrow(listener);
        }
        return due;
    }

    /** Ends a recording, and learns from all of it. The states stay. */
    public void finish(StateListener listener) {
        if (recordingStart != NOT_STARTED) {
            regrow(listener);
        }
        features.interrupt();
        reservoir.interrupt();
        schedule.interrupt();
        recordingStart = NOT_STARTED;
        reported = false;
    }

    /** Returns how many more samples are needed before a state is reported. */
    public long warmUpLeft() {
        return reported ? 0 : schedule.samplesUntilDue();
    }

    /** Returns a channel's latest value, less a constant of that channel; NaN if it is missing, and at the very start. */
    public float level(int channel) {
        return features.level(channel);
    }

    /** Returns the range of each channel's {@link #level}. */
    public List<ChannelRange> ranges() {
        return model.ranges();
    }

    /** Returns the number of states. */
    public int states() {
        return model.states().length;
    }

    /** Returns what puts the present states into words, for channels that have these {@code names}. */
    public StateDescriptions descriptions(List<String> names) {
        return new StateDescriptions(model, features.channels(), names, options.tuning());
    }

    /** Learns the states of a recording, and returns a classifier that knows them and learns no more. */
    public static StateClassifier learn(double[][] samples, StateOptions options) {
        StateTracker tracker = new StateTracker(samples[0].length, options);
        for (int position = 0; position < samples.length; position++) {
            tracker.update(position, samples[position], StateListener.NONE);
        }
        tracker.finish(StateListener.NONE);
        return new StateClassifier(tracker.model, tracker.features);
    }

    private int state() {
        return model.states()[recognizer.leaf()];
    }

    private void regrow(StateListener listener) {
        List<Observation> observations = reservoir.observations();
        List<ChannelStatistics> channels = features.channels();
        FeatureTable table = new FeatureTable(observations, channels, options.tuning());
        TreeGrower grower = new TreeGrower(table, options, listener::isDividedByTexture);
        Growth growth = grower.grow(List.of());
        StateTree tree = new StateTree(growth.splits());
        Succession succession = new Succession(model.states(), tree, 0, observations);
        if (succession.absorbsAny(listener::isPinned)) {
            growth = grower.grow(model.tree().splits());
            tree = new StateTree(growth.splits());
            succession = new Succession(model.states(), tree, states() - 1, observations);
        }
        int[] states = succession.states(() -> ++lastState);
        Relabelling relabelling = new Relabelling(observations, tree, succession);
        List<Run> runs = relabelling.runs(options.minDuration().getAsLong());
        int[] leaves = relabelling.leaves();
        for (int row = 0; row < leaves.length; row++) {
            observations.get(row).state = states[leaves[row]];
        }
        int oldLeaf = succession.leafOf(state());
        model = new StateModel(
                tree,
                states,
                growth.next(),
                KnownValues.of(
                        table, leaves, states.length, channels, options.tuning().gap() / 2),
                ChannelRange.of(table, leaves, states.length, channels.size()));
        succession.reportMerges(listener);
        report(runs, oldLeaf, succession.hasMergedInto(oldLeaf), listener);
    }

    private void report(List<Run> runs, int oldLeaf, boolean merged, StateListener listener) {
        Run last = runs.get(runs.size() - 1);
        boolean moved =
                last.leaf() != oldLeaf || runs.stream().anyMatch(run -> run.changed() && run.to() > recognizer.since());
        long since = Math.max(recordingStart, moved ? last.from() : Math.min(last.from(), recognizer.since()));
        boolean news = moved || !reported || since != recognizer.since() || merged;
        recognizer.enter(last.leaf(), since);
        if (!reported) {
            runs.stream()
                    .filter(run -> run.to() > recordingStart && run.to() <= since)
                    .forEach(run -> listener.enter(model.states()[run.leaf()], Math.max(recordingStart, run.from())));
        }
        if (news) {
            listener.enter(state(), since);
        }
        for (Run run : runs) {
            if (run.changed()) {
                listener.revise(run.from(), run.to(), model.states()[run.leaf()]);
            }
        }
        reported = true;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        features.save(out);
        reservoir.save(out);
        recognizer.save(out);
        schedule.save(out);
        model.save(out);
        out.writeInt(lastState);
        out.writeLong(recordingStart);
        out.writeBoolean(reported);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        features.restore(in);
        reservoir.restore(in);
        recognizer.restore(in);
        schedule.restore(in);
        model = StateModel.read(in);
        lastState = in.readInt();
        recordingStart = in.readLong();
        reported = in.readBoolean();
    }
}
