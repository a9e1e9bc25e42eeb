package org.modewatch.source.simulator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.modewatch.source.simulator.internal.Schedule.Visit;

/** Ten regimes, each one of five random first-order Markov chains over four symbols (Coşkun et al.). */
public final class SwitchingChains implements Signal {
    private static final int SYMBOLS = 4;
    private static final int MODES = 5;
    private static final int REGIMES = 10;
    private static final int SHORTEST_REGIME = 1500;
    private static final int LONGEST_REGIME = 1999;

    /** Any two modes have a row in which they are further apart than this Hellinger distance. */
    private static final double SEPARATION = 0.2;

    private final Random random;
    private final List<double[][]> chains = new ArrayList<>();
    private final Schedule schedule;
    private int symbol;

    public SwitchingChains(long seed) {
        random = Seeds.random(seed);
        while (chains.size() < MODES) {
            double[][] candidate = randomChain(SYMBOLS);
            if (chains.stream().allMatch(chain -> distance(chain, candidate) > SEPARATION)) {
                chains.add(candidate);
            }
        }
        schedule = new Schedule(Arrays.stream(walkWithoutRepeats())
                .mapToObj(
                        mode -> new Visit(mode, SHORTEST_REGIME + random.nextInt(LONGEST_REGIME - SHORTEST_REGIME + 1)))
                .toList());
    }

    /** Returns the true probability that, in {@code mode}, symbol {@code from} is followed by {@code to}. */
    public double probability(int mode, int from, int to) {
        return chains.get(mode)[from][to];
    }

    @Override
    public List<String> channels() {
        return List.of("symbol");
    }

    @Override
    public long naturalLength() {
        return schedule.length();
    }

    @Override
    public int next(double[] values) {
        int mode = schedule.advance();
        symbol = schedule.position() == 0 ? random.nextInt(SYMBOLS) : draw(chains.get(mode)[symbol]);
        values[0] = symbol;
        return mode;
    }

    private int[] walkWithoutRepeats() {
        int[] walk = new int[REGIMES];
        do {
            double[][] chain = randomChain(MODES);
            Arrays.setAll(walk, i -> i == 0 ? random.nextInt(MODES) : draw(chain[walk[i - 1]]));
        } while (IntStream.range(1, REGIMES).anyMatch(i -> walk[i] == walk[i - 1]));
        return walk;
    }

    /** Draws each row from the flat Dirichlet distribution: exponential variates over their sum. */
    private double[][] randomChain(int size) {
        double[][] chain = new double[size][size];
        for (double[] row : chain) {
            Arrays.setAll(row, i -> -StrictMath.log(1 - random.nextDouble()));
            double sum = Arrays.stream(row).sum();
            Arrays.setAll(row, i -> row[i] / sum);
        }
        return chain;
    }

    private int draw(double[] probabilities) {
        double rest = random.nextDouble();
        int outcome = 0;
        while (outcome < probabilities.length - 1 && rest >= probabilities[outcome]) {
            rest -= probabilities[outcome++];
        }
        return outcome;
    }

    private static double distance(double[][] a, double[][] b) {
        double leastOverlap = 1;
        for (int from = 0; from < SYMBOLS; from++) {
            double overlap = 0;
            for (int to = 0; to < SYMBOLS; to++) {
                overlap += Math.sqrt(a[from][to] * b[from][to]);
            }
            leastOverlap = Math.min(leastOverlap, overlap);
        }
        return Math.sqrt(1 - leastOverlap);
    }
}
