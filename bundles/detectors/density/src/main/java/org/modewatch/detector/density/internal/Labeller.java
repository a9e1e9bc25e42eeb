package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Findings;

/** Decides with the metric which mode a segment is (equation 13), and keeps the modes. */
final class Labeller {
    static final int MOST_MODES = 64;

    /** A mode with no more than this misfit is taken without asking the others. */
    private static final double CLEAR_FIT = 0.6;

    /** Two modes with no more than this misfit either way are one. */
    private static final double TWIN_FIT = 0.8;

    /** A mode that flickers is absorbed only by one that it is this near to, however wide that has grown. */
    private static final double HOST_FIT = 5;

    /** Theta grows once the mean age of a visit passes this many windows. */
    private static final int BRISK_AGE = 6;

    private static final double MOST_LENIENCY = 3;

    private final Tuning tuning;
    private final Gauge gauge;
    private final Visits visits = new Visits();

    /** The mode that was chosen last comes first. */
    private final List<Mode> modes = new ArrayList<>();

    private int founded;

    /** The number of the last final segment's mode. */
    private int previous;

    private record Match(Mode mode, double misfit) {}

    Labeller(Tuning tuning, Gauge gauge) {
        this.tuning = tuning;
        this.gauge = gauge;
    }

    /** Returns the mode of a segment that is still growing, or null if it fits none and cannot found one. */
    @Nullable
    Mode guess(Segment segment) {
        Match match = nearest(segment.windows(), mode -> true);
        if (match != null && match.misfit() <= 1) {
            return choose(match.mode());
        }
        return mayFound(segment) ? found(++founded, segment, segment.stretch().middle()) : null;
    }

    /** Returns the mode of a final segment, which learns from it. Drafts from before its end are kept or merged. */
    Mode decide(Segment segment, Findings findings) {
        List<Mode> drafts = modes.stream()
                .filter(mode -> mode.isDraftBefore(segment.stretch().to()))
                .toList();
        modes.removeAll(drafts);
        Match match = nearest(segment.windows(), mode -> true);
        Mode mode;
        if (match != null && match.misfit() <= 1) {
            mode = teach(choose(match.mode()), segment, findings);
        } else if (match == null || mayFound(segment)) {
            mode = found(drafts.isEmpty() ? ++founded : drafts.get(0).number(), segment, Mode.FINAL);
        } else if (!drafts.isEmpty() && misfit(segment.windows(), drafts.get(0)) < match.misfit()) {
            mode = choose(drafts.get(0).confirmed()); // its segment has since been cut into shorter ones
        } else {
            mode = match.mode();
        }
        drafts.stream().filter(draft -> draft.number() != mode.number()).forEach(draft -> merge(draft, mode, findings));
        visit(mode, segment.stretch(), findings);
        return mode;
    }

    void save(StateWriter out) {
        out.writeInt(founded);
        out.writeInt(previous);
        visits.save(out);
        out.writeEach(modes, mode -> mode.save(out));
    }

    void restore(StateReader in) {
        founded = in.readInt();
        previous = in.readInt();
        visits.restore(in);
        modes.addAll(in.readEach(() -> Mode.read(in)));
    }

    private @Nullable Match nearest(List<double[][]> windows, Predicate<Mode> eligible) {
        Match best = null;
        for (Mode mode : modes) {
            if (eligible.test(mode) && (best == null || best.misfit() > CLEAR_FIT)) {
                Match match = new Match(mode, misfit(windows, mode));
                best = best == null || match.misfit() < best.misfit() ? match : best;
            }
        }
        return best;
    }

    private @Nullable Match neighbour(Mode mode) {
        return nearest(mode.windows(), other -> !other.isDraft() && !other.equals(mode));
    }

    private double misfit(List<double[][]> windows, Mode mode) {
        return gauge.misfit(windows, mode.windows(), mode.scale()) / allowance(mode);
    }

    /** Returns how many times wider than by chance alone a mode's theta is. */
    private double allowance(Mode mode) {
        return Math.max(mode.reach(), leniency());
    }

    /** The longer modes last, the more segments get a chance to look odd, and the less likely each is a real change. */
    private double leniency() {
        double calm = visits.meanAge() / (BRISK_AGE * tuning.window());
        return tuning.theta() > 0 ? 1 : Math.max(1, Math.min(MOST_LENIENCY, calm));
    }

    /** Lets a young mode learn, and returns it, or the older twin that it turns out to have. */
    private Mode teach(Mode mode, Segment segment, Findings findings) {
        if (mode.isLearning() && segment.stretch().length() >= 2 * tuning.window()) {
            mode.learn(segment.windows(), gauge);
        } else if (mode.isDraft() || mode.number() == previous) {
            return mode;
        }
        Match twin = neighbour(mode);
        if (twin == null || twin.misfit() > TWIN_FIT || misfit(twin.mode().windows(), mode) > TWIN_FIT) {
            return mode;
        }
        Mode older = mode.number() < twin.mode().number() ? mode : twin.mode();
        merge(older.equals(mode) ? twin.mode() : mode, older, findings);
        return choose(older);
    }

    private void visit(Mode mode, Stretch segment, Findings findings) {
        int left = previous;
        previous = mode.number();
        boolean begins = left != previous;
        visits.add(segment, begins);
        mode.visits().add(segment, begins);
        if (begins && tuning.theta() == 0) {
            modes.stream()
                    .filter(other -> other.number() == left && other.flickers(tuning.window()))
                    .findFirst()
                    .ifPresent(other -> dissolve(other, findings));
        }
    }

    /** Gives a mode that never lasts to a near one, of which it is only a phase. */
    private void dissolve(Mode flickering, Findings findings) {
        Match host = neighbour(flickering);
        if (host == null) {
            return;
        }
        double plainMisfit = host.misfit() * allowance(host.mode());
        if (plainMisfit <= HOST_FIT) {
            host.mode().widen(plainMisfit);
            merge(flickering, host.mode(), findings);
        }
    }

    private void merge(Mode absorbed, Mode into, Findings findings) {
        modes.remove(absorbed);
        findings.merge(absorbed.number(), into.number());
    }

    private boolean mayFound(Segment segment) {
        return segment.stretch().length() >= tuning.shortestMode() && modes.size() < MOST_MODES;
    }

    private Mode found(int number, Segment segment, long draftedAt) {
        return choose(new Mode(number, draftedAt, segment.windows(), gauge.scaleFor(segment)));
    }

    private Mode choose(Mode mode) {
        modes.remove(mode);
        modes.add(0, mode);
        return mode;
    }
}
