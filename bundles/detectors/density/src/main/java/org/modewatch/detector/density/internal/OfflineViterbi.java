package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.List;

/** The paper's off-line segmentation (equations 6 to 8): any window may be the prototype at any time. */
final class OfflineViterbi {
    /** Time grows with the square of the length. */
    static final int MOST_SAMPLES = 25_000;

    private OfflineViterbi() {}

    /** Returns the windows at which the cheapest path through a whole recording switches its prototype, in order. */
    static List<Long> switches(Trajectory trajectory, Tuning tuning, Scale scale) {
        int first = tuning.window() - 1;
        int last = (int) trajectory.end() - 1;
        if (last <= first) {
            return List.of();
        }
        SlidingIse ise = new SlidingIse(trajectory, tuning.window(), scale.bandwidth(), last);
        ise.place(first, first, first);
        for (int now = first + 1; now <= last; now++) {
            ise.slide(now, now, now); // a first pass, since only windows that were passed can be compared
        }
        double[] costs = new double[last + 1];
        int[] starts = new int[last + 1];
        int[] bestStarts = new int[last + 1];
        double switched = Double.POSITIVE_INFINITY;
        ise.place(first, first, last);
        for (int now = first; now <= last; now++) {
            if (now > first) {
                ise.slide(now, first, last);
            }
            int best = first;
            for (int candidate = first; candidate <= last; candidate++) {
                if (switched < costs[candidate]) {
                    costs[candidate] = switched;
                    starts[candidate] = now;
                }
                costs[candidate] += ise.between(now, candidate);
                best = costs[candidate] < costs[best] ? candidate : best;
            }
            bestStarts[now] = starts[best];
            switched = costs[best] + tuning.penalty(scale);
        }
        List<Long> switches = new ArrayList<>();
        for (int start = bestStarts[last]; start > first; start = bestStarts[start - 1]) {
            switches.add(0, (long) start);
        }
        return switches;
    }
}
