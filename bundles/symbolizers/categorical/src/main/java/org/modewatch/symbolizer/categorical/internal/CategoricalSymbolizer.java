package org.modewatch.symbolizer.categorical.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.api.detect.Symbolizer;

/** Numbers the distinct samples in the order in which they first appear. */
final class CategoricalSymbolizer implements Symbolizer, Stateful {
    static final int MAX_ALPHABET = 256;

    private static final int VERSION = 1;
    private static final int VALUES_SHOWN = 8;

    private final int alphabet;
    private final int capacity;
    private final Map<Category, Integer> symbols = new LinkedHashMap<>();

    /** Looks a sample up without allocating. It is never put into the map. */
    private final Category probe;

    CategoricalSymbolizer(int channels, int alphabet) {
        if (alphabet == 1) {
            throw new BadInputException(
                    "alphabet is 1, which tells nothing apart; use at least 2, or 0 to let it grow");
        }
        this.alphabet = alphabet;
        capacity = alphabet == 0 ? MAX_ALPHABET : alphabet;
        probe = new Category(new double[channels]);
    }

    @Override
    public int warmUp() {
        return 0;
    }

    @Override
    public void learn(double[][] samples) {
        for (double[] sample : samples) {
            next(sample);
        }
    }

    @Override
    public int alphabet() {
        return alphabet;
    }

    @Override
    public int next(double[] sample) {
        for (int channel = 0; channel < sample.length; channel++) {
            probe.values()[channel] = sample[channel] + 0.0; // turns -0.0 into 0.0
        }
        Integer symbol = symbols.get(probe);
        return symbol != null ? symbol : add(probe.values().clone());
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeEach(symbols.keySet(), category -> out.writeDoubles(category.values()));
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        for (double[] values : in.readEach(in::readDoubles)) {
            if (values.length != probe.values().length || symbols.size() == capacity) {
                throw new UnreadableStateException("the state is for other channels or a larger alphabet");
            }
            add(values);
        }
    }

    private int add(double[] values) {
        int symbol = symbols.size();
        if (symbol == capacity) {
            throw new BadInputException("the value " + show(values) + " is one more than the " + capacity
                    + " distinct values that categorical can hold; "
                    + (capacity < MAX_ALPHABET ? "raise symbolizer.alphabet, or " : "")
                    + "use the symbolizer quantile or kmeans for measurements");
        }
        symbols.put(new Category(values), symbol);
        return symbol;
    }

    private static String show(double[] values) {
        String shown = Arrays.stream(values)
                .limit(VALUES_SHOWN)
                .mapToObj(value -> Double.toString(value).replaceFirst("\\.0$", ""))
                .collect(joining(", "));
        return values.length == 1 ? shown : "(" + shown + (values.length > VALUES_SHOWN ? ", ...)" : ")");
    }

    private record Category(double[] values) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Category that && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            // Whole numbers differ only in their high bits, which Arrays.hashCode would leave unused by a small map.
            long hash = 0;
            for (double value : values) {
                hash = (Long.rotateLeft(hash, 32) ^ Double.doubleToLongBits(value)) * 0x9e3779b97f4a7c15L;
            }
            return (int) (hash >>> 40);
        }
    }
}
