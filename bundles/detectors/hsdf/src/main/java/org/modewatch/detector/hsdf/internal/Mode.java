package org.modewatch.detector.hsdf.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** One of the paper's classes: the summed counts of its epochs, and how much those epochs vary. */
final class Mode {
    private static final int REMEMBERED_EPOCHS = 31;

    /** An epoch fits if its misfit is at most this many spreads above the usual one. */
    private static final double TOLERANCE = 2;

    /** Turns a median deviation into about a standard deviation. */
    private static final double TO_STANDARD = 1.5;

    private final int number;
    private final Machine machine = new Machine();
    private final Recent misfits = new Recent(REMEMBERED_EPOCHS);
    private final Recent distances = new Recent(REMEMBERED_EPOCHS);
    private long ratedEpoch;
    private double ratedMisfit;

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
        double misfit = misfit(epoch);
        if (slack > 0) {
            return slack - misfit;
        }
        // Between two epochs of a Markov chain, twice the misfit is about chi-squared with one degree per word.
        double chance = epoch.words() / 2.0;
        double chanceSpread = Math.sqrt(chance);
        double usual = misfits.size() == 0 ? chance : misfits.median();
        // What exceeds chance varies about as much as it is large, which shows before a deviation can be measured.
        double spread = Math.max(chanceSpread, Math.max(usual - chance, TO_STANDARD * misfits.deviation()));
        return chanceSpread * (TOLERANCE - (misfit - usual) / spread);
    }

    /** Returns the usual distance, by the metric, of an epoch that joins, or 0 if none has. */
    double usualDistance() {
        return distances.median();
    }

    /** Takes in an epoch that lies at {@code distance} from this mode. */
    void add(Epoch epoch, double distance) {
        misfits.add(misfit(epoch));
        distances.add(distance);
        machine.add(epoch.machine());
    }

    void save(StateWriter out) {
        out.writeInt(number);
        machine.save(out);
        misfits.save(out);
        distances.save(out);
    }

    /** An epoch is rated several times before this mode changes, and that is the costly part of judging it. */
    private double misfit(Epoch epoch) {
        if (ratedEpoch != epoch.serial()) {
            ratedEpoch = epoch.serial();
            ratedMisfit = epoch.misfit(machine);
        }
        return ratedMisfit;
    }
}
