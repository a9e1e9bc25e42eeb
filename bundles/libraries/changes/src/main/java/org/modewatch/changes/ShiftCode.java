package org.modewatch.changes;

import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/**
 * MCAS (Eq. 15 and 16): the nats per sample that are wasted by expecting a change to shift the means and standard
 * deviations as the one before did, or just the opposite way. Channels count as independent.
 */
final class ShiftCode implements Stateful {
    private final Resolution resolution;
    private final double modelCost;
    private final double[] meanShifts;
    private final double[] deviationShifts;
    private boolean primed;

    ShiftCode(int channels, int window, Resolution resolution) {
        this.resolution = resolution;
        modelCost = Normalizer.STANDARD.gaussian(window) / window;
        meanShifts = new double[channels];
        deviationShifts = new double[channels];
    }

    /** Returns the waste for the change between two stretches, or NaN for the first change. */
    double next(Moments before, Moments after) {
        double waste = primed ? leastWaste(before, after) : Double.NaN;
        for (int channel = 0; channel < meanShifts.length; channel++) {
            meanShifts[channel] = after.mean(channel) - before.mean(channel);
            deviationShifts[channel] = deviation(after, channel) - deviation(before, channel);
        }
        primed = true;
        return waste;
    }

    /** A direction that leaves a channel no positive deviation is out, unless the other one does so too. */
    private double leastWaste(Moments before, Moments after) {
        boolean same = isPossible(before, 1);
        if (same != isPossible(before, -1)) {
            return waste(before, after, same ? 1 : -1);
        }
        return Math.min(waste(before, after, 1), waste(before, after, -1));
    }

    private boolean isPossible(Moments before, int direction) {
        return IntStream.range(0, meanShifts.length).allMatch(channel -> shifted(before, channel, direction) > 0);
    }

    private double waste(Moments before, Moments after, int direction) {
        double nats = 0;
        for (int channel = 0; channel < meanShifts.length; channel++) {
            if (resolution.hasMoved(channel)) {
                double shifted = shifted(before, channel, direction);
                double expected = shifted > 0
                        ? Math.sqrt(resolution.floored(channel, shifted * shifted))
                        : deviation(before, channel);
                double miss = (after.mean(channel) - before.mean(channel) - direction * meanShifts[channel]) / expected;
                double ratio = deviation(after, channel) / expected;
                nats += (ratio * ratio + miss * miss - 1) / 2 - StrictMath.log(ratio) - modelCost;
            }
        }
        return nats;
    }

    private double shifted(Moments before, int channel, int direction) {
        return deviation(before, channel) + direction * deviationShifts[channel];
    }

    private double deviation(Moments stretch, int channel) {
        return Math.sqrt(resolution.floored(channel, stretch.variance(channel)));
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeBoolean(primed);
        out.writeDoubles(meanShifts);
        out.writeDoubles(deviationShifts);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        primed = in.readBoolean();
        Saved.readInto(in, meanShifts);
        Saved.readInto(in, deviationShifts);
    }
}
