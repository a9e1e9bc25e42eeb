package org.modewatch.states;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * All that was learned when the tree was last grown.
 *
 * @param states the state of each leaf
 * @param next the best split that the tree lacks
 */
record StateModel(StateTree tree, int[] states, Optional<Split> next, KnownValues known, List<ChannelRange> ranges) {
    static final int FIRST_STATE = 1;

    /** Returns the model of a stream of which nothing is known yet. */
    static StateModel blank(int channels) {
        return new StateModel(
                StateTree.UNDIVIDED,
                new int[] {FIRST_STATE},
                Optional.empty(),
                KnownValues.ANY,
                Collections.nCopies(channels, ChannelRange.NONE));
    }

    void save(StateWriter out) {
        tree.save(out);
        out.writeInts(states);
        out.writeEach(next.stream().toList(), split -> split.save(out));
        known.save(out);
        out.writeEach(ranges, range -> range.save(out));
    }

    static StateModel read(StateReader in) {
        return new StateModel(
                StateTree.read(in),
                in.readInts(),
                in.readEach(() -> Split.read(in)).stream().findFirst(),
                KnownValues.read(in),
                in.readEach(() -> ChannelRange.read(in)));
    }
}
