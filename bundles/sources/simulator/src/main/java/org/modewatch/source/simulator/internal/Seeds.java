package org.modewatch.source.simulator.internal;

import java.util.Random;
import java.util.SplittableRandom;

/** Turns a user's seed into random numbers. */
final class Seeds {
    private Seeds() {}

    /** Returns a generator whose first numbers, unlike those of {@code new Random(seed)}, differ for near seeds. */
    static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
