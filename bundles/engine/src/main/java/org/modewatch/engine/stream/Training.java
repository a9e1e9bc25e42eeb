package org.modewatch.engine.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.engine.config.Stage;

/** Samples from which symbolizers learn in place of a warm-up. Thread-safe. */
public final class Training {
    /** No training: symbolizers learn from the start of their stream. */
    public static final Training NONE = new Training(channels -> new double[0][]);

    private final Function<List<String>, double[][]> source;

    /** Learning can take a second, so it is done once for each symbolizer and then copied. */
    private final Map<List<Object>, byte[]> learned = new HashMap<>();

    /** Creates a training whose {@code source} returns the samples with the given channels, in that order. */
    public Training(Function<List<String>, double[][]> source) {
        this.source = source;
    }

    /** Teaches a new symbolizer, which {@code stage} made, unless there are fewer than {@code enough} samples. */
    synchronized boolean teach(Symbolizer symbolizer, Stage<?> stage, List<String> channels, int enough) {
        List<Object> identity = List.of(stage.toString(), stage.plugin().version(), channels);
        byte[] state = learned.get(identity);
        if (state != null) {
            PluginState.restore(symbolizer, state);
            return true;
        }
        double[][] samples = source.apply(channels);
        if (samples.length < enough) {
            return false;
        }
        symbolizer.learn(samples);
        if (symbolizer instanceof Stateful stateful) {
            learned.put(identity, StateWriter.bytesOf(stateful));
        }
        return true;
    }
}
