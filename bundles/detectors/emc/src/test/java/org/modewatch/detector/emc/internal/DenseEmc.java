package org.modewatch.detector.emc.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The algorithm written plainly: whole tensors, every cell touched at every symbol. */
final class DenseEmc {
    private final Tuning tuning;
    private final List<Integer> history = new ArrayList<>();
    private final List<Integer> counts = new ArrayList<>();
    final List<double[]> means = new ArrayList<>();
    final double[] estimate;
    private double[] snapshot;
    private final int largest;
    private int alphabet;
    int live;
    boolean steady;

    /** Has room for {@code largest} symbols, of which {@code alphabet} exist at first. */
    DenseEmc(Tuning tuning, int alphabet, int largest) {
        this.tuning = tuning;
        this.alphabet = alphabet;
        this.largest = largest;
        // Each row has one more cell, for the probability that is shared evenly by the symbols that exist.
        estimate = new double[(int) Math.pow(largest, tuning.order()) * (largest + 1)];
        Arrays.setAll(estimate, cell -> cell % (largest + 1) == largest ? 1 : 0);
        snapshot = estimate.clone();
    }

    void update(int symbol) {
        alphabet = Math.max(alphabet, symbol + 1);
        if (history.size() >= tuning.order()) {
            learn(symbol);
        }
        history.add(symbol);
        if (steady) {
            int count = counts.get(live - 1) + 1;
            counts.set(live - 1, count);
            double[] mean = means.get(live - 1);
            Arrays.setAll(mean, cell -> mean[cell] + (estimate[cell] - mean[cell]) / count);
        }
        if (history.size() % tuning.tau() == 1) {
            snapshot = estimate.clone();
        } else if (history.size() % tuning.tau() == 0) {
            boolean wasSteady = steady;
            steady = distance(snapshot) <= (steady ? tuning.deltaSlow() : tuning.deltaFast());
            if (!(wasSteady && steady)) {
                lookUp();
            }
        }
    }

    double[] probabilities(double[] tensor) {
        double[] cells = new double[tensor.length / (largest + 1) * alphabet];
        Arrays.setAll(cells, cell -> {
            int row = cell / alphabet * (largest + 1);
            return tensor[row + cell % alphabet] + tensor[row + largest] / alphabet;
        });
        return cells;
    }

    private void learn(int symbol) {
        int context = history.subList(history.size() - tuning.order(), history.size()).stream()
                .reduce(0, (number, digit) -> number * largest + digit);
        double lambda = steady ? tuning.lambdaSlow() : tuning.lambdaFast();
        for (int cell = 0; cell < estimate.length; cell++) {
            boolean visited = cell / (largest + 1) == context;
            double kept = visited ? lambda : 1 - tuning.beta();
            int gainer = visited ? symbol : largest;
            estimate[cell] = kept * estimate[cell] + (cell % (largest + 1) == gainer ? 1 - kept : 0);
        }
    }

    private void lookUp() {
        double[] distances = means.stream().mapToDouble(this::distance).toArray();
        double least = Arrays.stream(distances).min().orElse(2);
        if (least < (steady ? tuning.etaSlow() : tuning.etaFast())) {
            live = 1 + Arrays.stream(distances).boxed().toList().indexOf(least);
        } else if (steady) {
            means.add(estimate.clone());
            counts.add(0);
            live = means.size();
        }
    }

    private double distance(double[] other) {
        double[] p = probabilities(estimate);
        double[] q = probabilities(other);
        double[] sums = new double[p.length / alphabet];
        for (int cell = 0; cell < p.length; cell++) {
            sums[cell / alphabet] += Math.pow(Math.sqrt(p[cell]) - Math.sqrt(q[cell]), 2);
        }
        return Math.sqrt(Arrays.stream(sums).max().orElseThrow() / 2);
    }
}
