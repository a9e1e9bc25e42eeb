package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.api.detect.Findings;

/** The final labels that some findings come to. */
final class Labelling implements Findings {
    final int[] labels;

    /** How often a mode was reported that was not the present one. */
    int settlings;

    private int present;

    Labelling(int length) {
        labels = new int[length];
    }

    static Labelling of(double[][] signal) {
        return of(signal, new Auto(signal[0].length, 1, () -> 0));
    }

    static Labelling of(double[][] signal, Auto auto) {
        Labelling found = new Labelling(signal.length);
        for (int i = 0; i < signal.length; i++) {
            auto.update(i, signal[i], found);
        }
        auto.finish(found);
        return found;
    }

    @Override
    public void drift() {
        present = 0;
    }

    @Override
    public void suspect(int mode) {
        present = 0;
    }

    @Override
    public void settle(int mode, long start) {
        if (mode != present) {
            settlings++;
            present = mode;
            revise(start, labels.length - 1, mode);
        }
    }

    @Override
    public void revise(long from, long to, int mode) {
        Arrays.fill(labels, (int) from, (int) to + 1, mode);
    }

    @Override
    public void merge(int absorbed, int into) {
        Arrays.setAll(labels, i -> labels[i] == absorbed ? into : labels[i]);
        present = present == absorbed ? into : present;
    }

    List<Integer> changes() {
        return IntStream.range(1, labels.length)
                .filter(i -> labels[i] != labels[i - 1])
                .boxed()
                .toList();
    }

    /** Returns the mode of each segment, numbered from 1 as they first appear. */
    List<Integer> modes() {
        List<Integer> own = Stream.concat(Stream.of(0), changes().stream())
                .map(start -> labels[start])
                .toList();
        List<Integer> order = own.stream().distinct().toList();
        return own.stream().map(mode -> order.indexOf(mode) + 1).toList();
    }

    void hasChangesNear(int margin, int... expected) {
        List<Integer> found = changes();
        assertThat(found).hasSize(expected.length);
        assertThat(IntStream.range(0, expected.length))
                .as("changes at %s", found)
                .allMatch(i -> Math.abs(found.get(i) - expected[i]) <= margin);
    }
}
