package org.modewatch.engine.stream;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.output.Event;

/**
 * Decides which samples reach the detector, and when. Those that never do are a gap.
 *
 * <p>A detector that needs every channel waits at the start of a recording until each has had a value, and starts from
 * there: a stand-in that later comes to life would look like a change. Only if a channel does not come, or comes as the
 * recording ends, does the detector get the samples that waited, with a stand-in for that channel.
 */
final class Gate {
    private static final int LONGEST_WAIT = 1000;

    /** For each this many samples of waiting, one more must show that the recording goes on. */
    private static final int WAIT_PER_SAMPLE = 100;

    private static final long NO_GAP = -1;

    /** What lies behind the gate. */
    interface Receiver {
        /** Takes a sample twice: with NaN for its missing channels, and with a finite value for each. */
        void sample(long index, double[] present, double[] filled);

        void gap(Event.Gap gap);
    }

    private record HeldBack(long index, double[] present) {}

    private final Receiver receiver;
    private final List<HeldBack> heldBack = new ArrayList<>();
    private boolean open;

    /** How many of the held samples came before every channel had had a value. */
    private int incomplete;

    /** The first of the samples since the last one that was passed on. */
    private long gapStart = NO_GAP;

    Gate(Receiver receiver) {
        this.receiver = receiver;
    }

    /** Takes a sample that has values; {@code acceptsMissing} says that the detector need not wait. */
    void offer(long index, LastValues values, boolean acceptsMissing) {
        if (open) {
            pass(index, values.present(), values.filled());
            gapStart = NO_GAP;
            return;
        }
        skip(index);
        heldBack.add(new HeldBack(index, values.present().clone()));
        incomplete += values.isComplete() ? 0 : 1;
        if (acceptsMissing || incomplete == LONGEST_WAIT) {
            release(values.filled());
        } else if (heldBack.size() - incomplete > incomplete / WAIT_PER_SAMPLE) {
            heldBack.subList(0, incomplete).clear();
            release(values.filled());
        }
    }

    /** Notes a sample that is not passed on, or not yet. */
    void skip(long index) {
        gapStart = gapStart == NO_GAP ? index : gapStart;
    }

    void dropHeldBack() {
        heldBack.clear();
        incomplete = 0;
    }

    /** Ends a recording of {@code size} samples, and waits anew for the channels of the next. */
    void finish(long size, LastValues values) {
        release(values.filled());
        endGap(size);
        gapStart = NO_GAP;
        open = false;
    }

    private void release(double[] latest) {
        List<double[]> filled =
                Filler.fill(heldBack.stream().map(HeldBack::present).toList(), latest);
        for (int at = 0; at < filled.size(); at++) {
            HeldBack sample = heldBack.get(at);
            pass(sample.index(), sample.present(), filled.get(at));
            gapStart = sample.index() + 1;
        }
        dropHeldBack();
        open = true;
    }

    private void pass(long index, double[] present, double[] filled) {
        endGap(index);
        receiver.sample(index, present, filled);
    }

    private void endGap(long end) {
        if (gapStart != NO_GAP && gapStart < end) {
            receiver.gap(new Event.Gap(gapStart, end - 1));
        }
    }

    void save(StateWriter out) {
        out.writeBoolean(open);
        out.writeInt(incomplete);
        out.writeEach(heldBack, sample -> {
            out.writeLong(sample.index());
            out.writeDoubles(sample.present());
        });
        out.writeLong(gapStart);
    }

    /** Reads a part of the stream's state, which has that {@code version}. */
    void restore(StateReader in, int version) {
        if (version == 1) {
            open = in.readInt() == LONGEST_WAIT;
        } else {
            open = in.readBoolean();
            incomplete = in.readInt();
            heldBack.addAll(in.readEach(() -> new HeldBack(in.readLong(), in.readDoubles())));
        }
        gapStart = in.readLong();
    }
}
