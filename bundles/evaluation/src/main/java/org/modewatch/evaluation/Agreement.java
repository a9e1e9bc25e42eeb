package org.modewatch.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;

/** How well two labellings of the same samples agree, whatever numbers they use. Both measures are 0 for chance. */
public final class Agreement {
    private final Map<List<Integer>, Long> joint = new HashMap<>();
    private final Map<Integer, Long> first = new HashMap<>();
    private final Map<Integer, Long> second = new HashMap<>();
    private long total;

    /** Compares two labellings of equal length. */
    public static Agreement of(int[] a, int[] b) {
        Agreement agreement = new Agreement();
        for (int from = 0, to = 1; from < a.length; to++) {
            if (to == a.length || a[to] != a[from] || b[to] != b[from]) {
                agreement.add(a[from], b[from], to - from);
                from = to;
            }
        }
        return agreement;
    }

    private void add(int a, int b, long count) {
        joint.merge(List.of(a, b), count, Long::sum);
        first.merge(a, count, Long::sum);
        second.merge(b, count, Long::sum);
        total += count;
    }

    /** Returns the adjusted Rand index (Hubert and Arabie, 1985). */
    public double ari() {
        if (isPerfect()) {
            return 1;
        }
        double chance = pairs(first) * pairs(second) / (total * (total - 1.0) / 2);
        return (pairs(joint) - chance) / ((pairs(first) + pairs(second)) / 2 - chance);
    }

    /** Returns the adjusted mutual information (Vinh, Epps and Bailey, 2010), over the mean of the two entropies. */
    public double ami() {
        if (isPerfect()) {
            return 1;
        }
        double chance = 0;
        for (long a : first.values()) {
            for (long b : second.values()) {
                chance += expectedInformation(a, b);
            }
        }
        double entropies = entropy(first) + entropy(second);
        return (entropies - entropy(joint) - chance) / (entropies / 2 - chance);
    }

    private boolean isPerfect() {
        return joint.size() == first.size() && joint.size() == second.size();
    }

    /** The overlap of two random classes is hypergeometric; beyond ten deviations from its mean nothing adds up. */
    private double expectedInformation(long a, long b) {
        double mean = (double) a * b / total;
        double reach = 10 * Math.sqrt(mean) + 20;
        double constant = logFactorial(a)
                + logFactorial(b)
                + logFactorial(total - a)
                + logFactorial(total - b)
                - logFactorial(total);
        double sum = 0;
        long last = Math.min(Math.min(a, b), (long) (mean + reach));
        for (long n = Math.max(Math.max(1, a + b - total), (long) (mean - reach)); n <= last; n++) {
            double logChance = constant
                    - logFactorial(n)
                    - logFactorial(a - n)
                    - logFactorial(b - n)
                    - logFactorial(total - a - b + n);
            sum += Math.exp(logChance) * n / total * Math.log(n / mean);
        }
        return sum;
    }

    private double entropy(Map<?, Long> counts) {
        return counts.values().stream()
                .mapToDouble(n -> (double) n / total)
                .map(share -> -share * Math.log(share))
                .sum();
    }

    private static double pairs(Map<?, Long> counts) {
        return counts.values().stream().mapToDouble(n -> n * (n - 1.0) / 2).sum();
    }

    private static double logFactorial(long n) {
        return Gamma.logGamma(n + 1.0);
    }
}
