package org.modewatch.detector.emc.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.model.SparseRow;

/**
 * What a chain has learned about one context. Only the mass that symbols have earned is stored; the rest, up to 1, is
 * spread evenly when the row is read. So regulation is a plain multiplication, and the alphabet can grow.
 */
final class Row {
    private static final double[] NO_MASS = {};
    private static final int[] NO_SYMBOLS = {};

    private double[] mass = NO_MASS;

    /** In rising order, the symbols that ever had mass. Few of a large alphabet do, and loops skip the others. */
    private int[] earners = NO_SYMBOLS;

    /** The earners of another row, all known to be among this row's. Such arrays are never changed in place. */
    private int[] admitted = NO_SYMBOLS;

    /** How often the context occurred, on the scale of the chain that owns the row. */
    double visits;

    /** The time at which mass and visits were valid, if they decay. */
    long stamp;

    static Row read(StateReader in) {
        Row row = new Row();
        row.mass = in.readDoubles();
        row.earners = IntStream.range(0, row.mass.length)
                .filter(s -> row.mass[s] != 0)
                .toArray();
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
        for (int s : earners) {
            mass[s] = Decay.flushed(mass[s] * kept);
        }
        if (symbol >= mass.length || mass[symbol] == 0) {
            admit(symbol);
        }
        mass[symbol] += gained;
    }

    void forget() {
        Arrays.fill(mass, 0);
        visits = 0;
    }

    void addMass(Row other, double weight) {
        admitEarners(other);
        for (int s : admitted) {
            mass[s] += weight * other.mass[s];
        }
    }

    /** Takes the values of {@code other}, of which this row is an earlier copy if it is not empty. */
    void copy(Row other) {
        admitEarners(other);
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

    void probabilities(double scale, SparseRow row) {
        double floor = floor(scale, row.alphabet());
        row.fill(floor);
        for (int s : earners) {
            double probability = scale * mass[s] + floor;
            if (probability != floor) { // equal rows must be listed alike, or rounding would break ties between modes
                row.add(s, probability);
            }
        }
    }

    private void admitEarners(Row other) {
        if (admitted != other.earners) {
            widen(other.mass.length);
            admitted = other.earners;
            for (int s : admitted) {
                admit(s);
            }
        }
    }

    private void admit(int symbol) {
        widen(symbol + 1);
        if (Arrays.binarySearch(earners, symbol) < 0) {
            earners = Arrays.copyOf(earners, earners.length + 1);
            earners[earners.length - 1] = symbol;
            Arrays.sort(earners);
        }
    }

    private double floor(double scale, int alphabet) {
        double total = 0;
        for (int s : earners) {
            total += mass[s];
        }
        double unearned = 1 - scale * total;
        return unearned > 0 ? unearned / alphabet : 0;
    }

    private void widen(int symbols) {
        if (symbols > mass.length) {
            mass = Arrays.copyOf(mass, symbols);
        }
    }
}
