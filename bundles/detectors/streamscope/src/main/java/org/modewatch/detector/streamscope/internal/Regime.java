package org.modewatch.detector.streamscope.internal;

import java.util.Map;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** A model, and its row of the regime transition matrix. It is a draft until {@link Regimes} gives it a number. */
final class Regime {
    private final Map<Integer, Long> switches = new TreeMap<>();
    private Hmm model;
    private int number;
    private long samples;

    /** @param samples how long the regime is taken to have lasted already, which keeps its first switch from being free */
    Regime(Hmm model, long samples) {
        this.model = model;
        this.samples = samples;
    }

    static Regime read(StateReader in, Window window) {
        Regime regime = new Regime(new Hmm(Statistics.read(in, window.channels()), window), in.readLong());
        regime.number = in.readInt();
        in.readEach(() -> Map.entry(in.readInt(), in.readLong()))
                .forEach(entry -> regime.switches.put(entry.getKey(), entry.getValue()));
        return regime;
    }

    Hmm model() {
        return model;
    }

    int number() {
        return number;
    }

    boolean isDraft() {
        return number == 0;
    }

    void numberAs(int number) {
        this.number = number;
    }

    void remodel(Hmm model) {
        this.model = model;
    }

    void countSamples(int count) {
        samples += count;
    }

    void countSwitch(Regime next) {
        switches.merge(next.number, 1L, Long::sum);
    }

    void dropSwitches(Regime other) {
        switches.remove(other.number);
    }

    /** One imagined switch is shared among all other {@code regimes}, so that an unseen one can be taken. */
    double switchBits(Regime next, int regimes) {
        double count = switches.getOrDefault(next.number, 0L) + 1.0 / Math.max(1, regimes - 1);
        return -DescriptionLength.lg(count / samples);
    }

    /** Returns the cost of staying for one more sample. */
    double stayBits() {
        long count = switches.values().stream().mapToLong(Long::longValue).sum() + 1;
        return -DescriptionLength.lg(1 - (double) count / samples);
    }

    void save(StateWriter out) {
        model.statistics().save(out);
        out.writeLong(samples);
        out.writeInt(number);
        out.writeEach(switches.entrySet(), entry -> {
            out.writeInt(entry.getKey());
            out.writeLong(entry.getValue());
        });
    }
}
