package org.modewatch.benchmark.speed;

import com.amazon.randomcutforest.RandomCutForest;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import moa.classifiers.core.driftdetection.ADWIN;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Findings;
import org.modewatch.benchmark.papers.ClassPathCatalog;
import org.modewatch.benchmark.probe.Vibration;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;

/** The algorithms that are measured, without the engine, each with the data that it repeats. */
final class Subjects {
    static final int VISIT = 50_000;

    /** Takes one value after another. */
    record Subject(double[] data, DoubleConsumer update) {}

    private final Catalog catalog;

    Subjects() throws IOException, ReflectiveOperationException {
        catalog = new ClassPathCatalog();
    }

    /** A name that ends in "-steady" stays in one mode. */
    Subject named(String name) {
        int modes = name.endsWith("-steady") ? 1 : 2;
        double[] vibration = Vibration.of(1, modes, VISIT);
        String algorithm = name.replace("-steady", "");
        return switch (algorithm) {
            case "adwin4" -> new Subject(symbols(4, modes), new ADWIN()::setInput);
            case "adwin27" -> new Subject(symbols(27, modes), new ADWIN()::setInput);
            case "emc4" -> new Subject(symbols(4, modes), detector("emc", Map.of("order", 1), 4));
            case "emc27" -> new Subject(symbols(27, modes), detector("emc", Map.of("order", 2), 27));
            case "hsdf4" -> new Subject(symbols(4, modes), detector("hsdf", Map.of(), 4));
            case "forest" -> new Subject(vibration, forest());
            default -> new Subject(vibration, detector(algorithm, Map.of(), 0));
        };
    }

    /** Markov chains in which each symbol has three likely successors, others in each mode. */
    private static double[] symbols(int alphabet, int modes) {
        Random random = new Random(1);
        double[] symbols = new double[modes * VISIT];
        for (int i = 1; i < symbols.length; i++) {
            double chance = random.nextDouble();
            int mode = i / VISIT;
            symbols[i] = (symbols[i - 1] + 1 + mode + (chance < 0.7 ? 0 : chance < 0.9 ? 1 : 2)) % alphabet;
        }
        return symbols;
    }

    private static DoubleConsumer forest() {
        RandomCutForest forest = RandomCutForest.builder()
                .dimensions(8)
                .shingleSize(8)
                .internalShinglingEnabled(true)
                .randomSeed(1)
                .build();
        float[] point = new float[1];
        double[] scores = new double[1];
        return value -> {
            point[0] = (float) value;
            scores[0] += forest.getAnomalyScore(point);
            forest.update(point);
        };
    }

    private DoubleConsumer detector(String name, Map<String, ?> settings, int alphabet) {
        DetectorFactory factory = catalog.get(Kind.DETECTOR, name).factory();
        Detector detector = factory.create(Settings.of(settings), new BareWiring(catalog, factory, alphabet));
        Findings findings = new Ignored();
        double[] sample = new double[1];
        long[] position = {0};
        return value -> {
            sample[0] = value;
            detector.update(position[0]++, sample, findings);
        };
    }

    private static final class Ignored implements Findings {
        @Override
        public void drift() {}

        @Override
        public void suspect(int mode) {}

        @Override
        public void settle(int mode, long start) {}

        @Override
        public void revise(long from, long to, int mode) {}

        @Override
        public void merge(int absorbed, int into) {}
    }
}
