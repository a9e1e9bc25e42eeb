package org.modewatch.detector.hsdf.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** One of the paper's classes: the summed counts of its epochs, and how much those epochs vary. */
final class Mode {
    private static final int REMEMBERED_EPOCHS = 15;

    /** An epoch fits a mode if its misfit is at most this many times the usual one. */
    private static final double TOLERANCE = 3;

    private final int number;
    private final Machine machine = new Machine();
    private final Recent misfits = new Recent(REMEMBERED_EPOCHS);
    private final Recent distances = new Recent(REMEMBERED_EPOCHS);

    Mode(int number) {
        this.number = number;
    }

    static Mode read(StateReader in) {
        Mode mode = new Mode(in.readInt());
        mode.machine.restore(in);
        mode.misfits.restore(in);
        mode.distances.restore(in);
        return mode;
    }

    int number() {
        return number;
    }

    Machine machine() {
        return machine;
    }

    /**
     * Returns the logarithm of an epoch's likelihood, on a scale where 0 is the worst that still fits.
     *
     * @param slack the misfit that this allows, or 0 for what chance and this mode's own epochs make usual
     */
    double logFit(Epoch epoch, double slack) {
        double misfit = epoch.misfit(machine);
        if (slack > 0) {
            return slack - misfit;
        }
        double chance = epoch.chanceMisfit();
        double overdispersion = Math.max(1, TOLERANCE * misfits.median() / chance);
        return chance - misfit / overdispersion;
    }

    /** Returns the usual distance, by the metric, of an epoch that joins, or 0 if none has. */
    double usualDistance() {
        return distances.median();
    }

    /** Takes in an epoch that lies at {@code distance} from this mode. */
    void add(Epoch epoch, double distance) {
        misfits.add(epoch.misfit(machine));
        distances.add(distance);
        machine.add(epoch.machine());
    }

    void save(StateWriter out) {
        out.writeInt(number);
        machine.save(out);
        misfits.save(out);
        distances.save(out);
    }
}
