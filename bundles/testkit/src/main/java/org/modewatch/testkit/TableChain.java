package org.modewatch.testkit;

import java.util.Arrays;
import java.util.Random;
import org.modewatch.api.model.MarkovChain;

/** A Markov chain written out as a table, with one row of probabilities and one share for each context. */
public record TableChain(int alphabet, double[][] rows, double[] shares) implements MarkovChain {
    /** Returns a chain whose rows and shares are drawn at random. */
    public static TableChain random(long seed, int alphabet, int contexts) {
        Random random = new Random(seed);
        double[][] rows = new double[contexts][];
        Arrays.setAll(rows, context -> distribution(random, alphabet));
        return new TableChain(alphabet, rows, distribution(random, contexts));
    }

    /** Returns a chain with at least one row, whose contexts are equally frequent. */
    public static TableChain of(double[]... rows) {
        double[] shares = new double[rows.length];
        Arrays.fill(shares, 1.0 / rows.length);
        return new TableChain(rows[0].length, rows, shares);
    }

    @Override
    public int contexts() {
        return rows.length;
    }

    @Override
    public void row(int context, double[] row) {
        System.arraycopy(rows[context], 0, row, 0, alphabet);
    }

    @Override
    public double share(int context) {
        return shares[context];
    }

    private static double[] distribution(Random random, int size) {
        double[] weights = random.doubles(size).map(u -> -StrictMath.log1p(-u)).toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
