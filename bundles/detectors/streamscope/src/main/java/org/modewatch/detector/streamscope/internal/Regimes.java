package org.modewatch.detector.streamscope.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The known regimes, in the order in which they last ran. */
final class Regimes {
    static final int MOST = 64;

    private final List<Regime> known = new ArrayList<>();
    private int lastNumber;

    /** The number of the regime that was left for the latest, until that switch is counted; else 0. */
    private int left;

    List<Regime> all() {
        return Collections.unmodifiableList(known);
    }

    /** Returns the regime that runs, or ran last. */
    Regime latest() {
        return known.get(known.size() - 1);
    }

    /** Makes a regime the latest. A draft gets a number, and may displace the regime that ran longest ago. */
    void enter(Regime regime) {
        if (regime.isDraft()) {
            regime.numberAs(++lastNumber);
        }
        known.remove(regime);
        known.add(regime);
        if (known.size() > MOST) {
            forget(known.get(0));
        }
    }

    /** Puts a draft in the place of the latest regime, under the same number. */
    void replaceLatest(Regime draft) {
        draft.numberAs(latest().number());
        known.set(known.size() - 1, draft);
    }

    /** Does away with the latest regime, which was really {@code into}. */
    void mergeLatest(Regime into) {
        forget(latest());
        enter(into);
    }

    /** Notes a switch from the latest regime. It is counted later, once it is certain where it led. */
    void leave() {
        left = latest().number();
    }

    /** Counts samples that are certain to be in the latest regime, and the switch that led there. */
    void confirm(int samples) {
        Regime latest = latest();
        latest.countSamples(samples);
        for (Regime regime : known) {
            if (regime.number() == left && !regime.equals(latest)) {
                regime.countSwitch(latest);
            }
        }
        left = 0;
    }

    /** Brings all models up to date with their statistics and the window's scale. */
    void refresh(Window window) {
        known.forEach(regime -> regime.remodel(new Hmm(regime.model().statistics(), window)));
    }

    void save(StateWriter out) {
        out.writeInt(lastNumber);
        out.writeInt(left);
        out.writeEach(known, regime -> regime.save(out));
    }

    void restore(StateReader in, Window window) {
        lastNumber = in.readInt();
        left = in.readInt();
        known.addAll(in.readEach(() -> Regime.read(in, window)));
    }

    private void forget(Regime regime) {
        known.remove(regime);
        known.forEach(other -> other.dropSwitches(regime));
    }
}
