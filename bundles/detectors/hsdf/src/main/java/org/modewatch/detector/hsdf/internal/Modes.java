package org.modewatch.detector.hsdf.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/** Both tiers of the model: the known modes, and the order in which they come. */
final class Modes {
    private static final int MAX_MODES = 64;
    private static final long MAX_CELLS = 1 << 22;

    /** Automatic revision merges modes that are nearer than this many times the usual distance of their epochs. */
    private static final double REACH = 0.8;

    private final Tuning tuning;
    private final Chain left;
    private final Chain right;
    private final Metric<MarkovChain> metric;
    private final UpperTier upperTier = new UpperTier();

    /** The mode that was visited longest ago comes first. */
    private final List<Mode> known = new ArrayList<>();

    private int lastNumber;

    Modes(Tuning tuning, Contexts contexts, Metric<MarkovChain> metric) {
        this.tuning = tuning;
        left = new Chain(contexts, tuning.epoch());
        right = new Chain(contexts, tuning.epoch());
        this.metric = metric;
    }

    int size() {
        return known.size();
    }

    /** Returns a known mode, counting from the one that was visited longest ago. */
    Mode get(int place) {
        return known.get(place);
    }

    boolean knows(Mode mode) {
        return known.contains(mode);
    }

    /** Returns a mode of one epoch, which is not known until it is visited. */
    Mode propose(Epoch epoch) {
        Mode mode = new Mode(lastNumber + 1);
        mode.machine().add(epoch.machine());
        return mode;
    }

    void teach(Mode mode, Epoch epoch) {
        mode.add(epoch, distance(mode.machine(), epoch.machine()));
    }

    /** Records a step of the upper tier. If that makes too many modes known, the stalest are forgotten. */
    void visit(@Nullable Mode from, Mode to) {
        if (from != null) {
            upperTier.count(from.number(), to.number());
        }
        known.remove(to);
        known.add(to);
        lastNumber = Math.max(lastNumber, to.number());
        while (from != to && (known.size() > MAX_MODES || cells() > MAX_CELLS)) {
            upperTier.forget(known.remove(0).number());
        }
    }

    /** Returns how much the upper tier expects {@code to} after {@code from}, compared with other modes. */
    double odds(@Nullable Mode from, Mode to) {
        return from != null && tuning.upperTier() ? upperTier.odds(from.number(), to.number()) : 1;
    }

    /** Returns the nearest other known mode of those that are near enough to be the same as {@code mode}. */
    @Nullable
    Mode twinOf(Mode mode) {
        Mode twin = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; tuning.revision() && i < known.size(); i++) {
            Mode other = known.get(i);
            double distance = other == mode ? least : distance(mode.machine(), other.machine());
            if (distance < least && distance < eta(mode, other)) {
                twin = other;
                least = distance;
            }
        }
        return twin;
    }

    void merge(Mode absorbed, Mode into) {
        into.machine().add(absorbed.machine());
        upperTier.merge(absorbed.number(), into.number());
        known.remove(absorbed);
    }

    void save(StateWriter out) {
        out.writeInt(lastNumber);
        out.writeEach(known, mode -> mode.save(out));
        upperTier.save(out);
    }

    void restore(StateReader in) {
        lastNumber = in.readInt();
        known.addAll(in.readEach(() -> Mode.read(in)));
        upperTier.restore(in);
    }

    /** Writes a known mode as its place in the list, and a proposed one in full. */
    void write(@Nullable Mode mode, StateWriter out) {
        out.writeInt(known.indexOf(mode));
        out.writeBoolean(mode != null && !knows(mode));
        if (mode != null && !knows(mode)) {
            mode.save(out);
        }
    }

    @Nullable
    Mode read(StateReader in) {
        int place = in.readInt();
        if (in.readBoolean()) {
            return Mode.read(in);
        }
        return place < 0 ? null : known.get(place);
    }

    private double eta(Mode a, Mode b) {
        return tuning.eta() > 0 ? tuning.eta() : REACH * Math.min(a.usualDistance(), b.usualDistance());
    }

    private double distance(Machine a, Machine b) {
        return metric.distance(left.showing(a), right.showing(b));
    }

    private long cells() {
        return known.stream().mapToLong(mode -> mode.machine().cells()).sum();
    }
}
