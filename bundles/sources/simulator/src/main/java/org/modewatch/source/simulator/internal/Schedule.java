package org.modewatch.source.simulator.internal;

import java.util.List;
import java.util.Random;

/** The modes that a signal visits, in order. After the last visit it starts again. */
final class Schedule {
    record Visit(int mode, int length) {}

    private final List<Visit> visits;
    private int visit;
    private int position = -1;

    Schedule(List<Visit> visits) {
        this.visits = List.copyOf(visits);
    }

    /** Draws, with equal probability, one of {@code modes} modes other than {@code mode}. */
    static int anotherMode(int mode, int modes, Random random) {
        return (mode + 1 + random.nextInt(modes - 1)) % modes;
    }

    /** Returns the number of samples in one round. */
    long length() {
        return visits.stream().mapToLong(Visit::length).sum();
    }

    /** Moves on by one sample and returns its mode. */
    int advance() {
        if (++position == visits.get(visit).length()) {
            position = 0;
            visit = (visit + 1) % visits.size();
        }
        return visits.get(visit).mode();
    }

    /** Returns how many samples of the present visit came before the present one. */
    int position() {
        return position;
    }
}
