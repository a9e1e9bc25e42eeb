package org.modewatch.source.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.modewatch.source.simulator.internal.Schedule.Visit;

/**
 * Two Duffing oscillators and, as a third mode, Van der Pol's, switching between epochs (Akintayo and Sarkar).
 *
 * <p>Each mode has an orbit of its own. On a single one, the small cycle of the high damping would survive the return
 * to the low damping, and the first mode would never come back.
 */
final class Oscillators implements Signal {
    private static final int EPOCH = 1000;
    private static final int EPOCHS = 400;
    private static final int FEWEST_EPOCHS_IN_VISIT = 20;
    private static final int MOST_EPOCHS_IN_VISIT = 60;
    private static final int TRANSIENT = 10 * EPOCH;

    private final List<DoubleSupplier> orbits;
    private final Schedule schedule;

    /** Creates a signal with two or three modes. */
    Oscillators(int modes, long seed) {
        Random random = Seeds.random(seed);
        schedule = schedule(modes, random);
        orbits = List.of(
                new Duffing(0.1, TRANSIENT + random.nextInt(EPOCH)),
                new Duffing(0.4, TRANSIENT + random.nextInt(EPOCH)),
                new VanDerPol());
    }

    /** Every mode comes once before any returns. */
    private static Schedule schedule(int modes, Random random) {
        List<Integer> unseen = new ArrayList<>(IntStream.range(0, modes).boxed().toList());
        List<Visit> visits = new ArrayList<>();
        int mode = 0;
        int left = EPOCHS;
        while (left > 0) {
            mode = unseen.isEmpty()
                    ? Schedule.anotherMode(mode, modes, random)
                    : unseen.remove(random.nextInt(unseen.size()));
            int epochs = FEWEST_EPOCHS_IN_VISIT + random.nextInt(MOST_EPOCHS_IN_VISIT - FEWEST_EPOCHS_IN_VISIT + 1);
            visits.add(new Visit(mode, Math.min(epochs, left) * EPOCH));
            left -= epochs;
        }
        return new Schedule(visits);
    }

    @Override
    public List<String> channels() {
        return List.of("x");
    }

    @Override
    public long naturalLength() {
        return schedule.length();
    }

    @Override
    public int next(double[] values) {
        int mode = schedule.advance();
        values[0] = orbits.get(mode).getAsDouble();
        return mode;
    }
}
