package org.modewatch.detector.emc.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * What a chain has learned about one context. Only the mass that symbols have earned is stored; the rest, up to 1, is
 * spread evenly when the row is read. So regulation is a plain multiplication, and the alphabet can grow.
 */
final class Row {
    private double[] mass = new double[0];

    /** How often the context occurred, on the scale of the chain that owns the row. */
    double visits;

    /** The time at which mass and visits were valid, if they decay. */
    long stamp;

    static Row read(StateReader in) {
        Row row = new Row();
        row.mass = in.readDoubles();
        row.visits = in.readDouble();
        row.stamp = in.readLong();
        return row;
    }

    void save(StateWriter out) {
        out.writeDoubles(mass);
        out.writeDouble(visits);
        out.writeLong(stamp);
    }

    /** Multiplies all mass by {@code kept}, and gives {@code gained} to {@code symbol}. */
    void learn(int symbol, double kept, double gained) {
        widen(symbol + 1);
        for (int s = 0; s < mass.length; s++) {
            mass[s] = Decay.flushed(mass[s] * kept);
        }
        mass[symbol] += gained;
    }

    void forget() {
        Arrays.fill(mass, 0);
        visits = 0;
    }

    void addMass(Row other, double weight) {
        widen(other.mass.length);
        for (int s = 0; s < other.mass.length; s++) {
            mass[s] += weight * other.mass[s];
        }
    }

    void copy(Row other) {
        widen(other.mass.length);
        System.arraycopy(other.mass, 0, mass, 0, other.mass.length);
        visits = other.visits;
        stamp = other.stamp;
    }

    /** Writes the probabilities that the mass stands for once it is multiplied by {@code scale}. */
    void probabilities(double scale, int alphabet, double[] row) {
        double floor = floor(scale, alphabet);
        for (int s = 0; s < mass.length; s++) {
            row[s] = scale * mass[s] + floor;
        }
        Arrays.fill(row, mass.length, alphabet, floor);
    }

    private double floor(double scale, int alphabet) {
        double total = 0;
        for (double earned : mass) {
            total += earned;
        }
        return Math.max(0, 1 - scale * total) / alphabet;
    }

    private void widen(int symbols) {
        if (symbols > mass.length) {
            mass = Arrays.copyOf(mass, symbols);
        }
    }
}
