package org.modewatch.source.simulator.internal;

import java.util.function.DoubleSupplier;

/**
 * The orbit of x'' - 1000 (1 - x²) x' + x = 0 from x = 2, about 540 samples to a cycle.
 *
 * <p>The equation is stiff, so it is solved by backward Euler in Liénard's form, y = x' + 1000 (x³/3 - x). Each step
 * then solves {@code CUBIC x³ + LINEAR x = target}.
 */
final class VanDerPol implements DoubleSupplier {
    private static final double MU = 1000;
    private static final double STEP = 3;
    private static final double CUBIC = STEP * MU / 3;
    private static final double LINEAR = 1 + STEP * STEP - STEP * MU;

    /** The cubic's local minimum, where its right branch ends. */
    private static final double FOLD = cubic(Math.sqrt(-LINEAR / (3 * CUBIC)));

    private static final int MAX_ITERATIONS = 100;
    private static final double TOLERANCE = 1e-10;

    private double x = 2;
    private double y = MU * (x * x * x / 3 - x);

    @Override
    public double getAsDouble() {
        double target = x + STEP * y;
        if (Math.signum(x) * target < FOLD) {
            x = Math.copySign(2, target); // no root is left on this branch: the orbit jumps to the other
        }
        double correction = 1;
        for (int i = 0; i < MAX_ITERATIONS && Math.abs(correction) >= TOLERANCE; i++) {
            correction = (cubic(x) - target) / (3 * CUBIC * x * x + LINEAR);
            x -= correction;
        }
        y -= STEP * x;
        return x;
    }

    private static double cubic(double x) {
        return CUBIC * x * x * x + LINEAR * x;
    }
}
