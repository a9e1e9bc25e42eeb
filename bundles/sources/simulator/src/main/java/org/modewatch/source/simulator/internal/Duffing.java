package org.modewatch.source.simulator.internal;

import java.util.function.DoubleSupplier;

/** The orbit of x'' + damping x' + x + x³ = 22 cos 5t from rest, by classical Runge-Kutta steps of one sample. */
final class Duffing implements DoubleSupplier {
    private static final double STEP = 0.05;
    private static final double HALF = STEP / 2;

    private final double damping;
    private long steps;
    private double x;
    private double v;

    /** Creates an orbit whose first {@code skipped} samples have passed. */
    Duffing(double damping, int skipped) {
        this.damping = damping;
        while (steps < skipped) {
            step();
        }
    }

    @Override
    public double getAsDouble() {
        step();
        return x;
    }

    private void step() {
        double t = STEP * steps++;
        double midway = force(t + HALF);
        double a1 = acceleration(force(t), x, v);
        double v2 = v + HALF * a1;
        double a2 = acceleration(midway, x + HALF * v, v2);
        double v3 = v + HALF * a2;
        double a3 = acceleration(midway, x + HALF * v2, v3);
        double v4 = v + STEP * a3;
        double a4 = acceleration(force(t + STEP), x + STEP * v3, v4);
        x += STEP * (v + 2 * v2 + 2 * v3 + v4) / 6;
        v += STEP * (a1 + 2 * a2 + 2 * a3 + a4) / 6;
    }

    private double acceleration(double force, double position, double velocity) {
        return force - damping * velocity - position - position * position * position;
    }

    private static double force(double t) {
        return 22 * StrictMath.cos(5 * t);
    }
}
