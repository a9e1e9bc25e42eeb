package org.modewatch.detector.auto.internal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.Findings;

/** The final labels that some findings come to. */
final class Labelling implements Findings {
    final int[] labels;

    /** The mode as it was known at each sample. */
    final int[] live;

    /** The modes that a user has named. */
    final Set<Integer> named = new HashSet<>();

    /** How often a mode was reported that was not the present one. */
    int settlings;

    private int present;

    Labelling(int length) {
        labels = new int[length];
        live = new int[length];
    }

    static Labelling of(double[][] signal) {
        return of(signal, Streams.auto(signal[0].length));
    }

    static Labelling of(double[][] signal, Detector auto) {
        Labelling found = new Labelling(signal.length);
        found.feed(auto, signal, 0, signal.length);
        auto.finish(found);
        return found;
    }

    void feed(Detector detector, double[][] signal, int from, int to) {
        for (int i = from; i < to; i++) {
            detector.update(i, signal[i], this);
            live[i] = present;
        }
    }

    @Override
    public boolean isNamed(int mode) {
        return named.contains(mode);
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

    long count() {
        return Arrays.stream(labels).distinct().count();
    }

    /** Returns the share of the samples whose mode is the most common one of their true state, and of no other. */
    static double agreement(int[] labels, int[] truth) {
        Map<Integer, Map<Integer, Long>> byState = IntStream.range(0, truth.length)
                .boxed()
                .collect(groupingBy(i -> truth[i], groupingBy(i -> labels[i], counting())));
        Map<Integer, Long> byMode = byState.values().stream()
                .map(modes -> Collections.max(modes.entrySet(), Map.Entry.comparingByValue()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
        return byMode.values().stream().mapToDouble(count -> count).sum() / truth.length;
    }

    void hasChangesNear(int margin, int... expected) {
        List<Integer> found = changes();
        assertThat(found).hasSize(expected.length);
        assertThat(IntStream.range(0, expected.length))
                .as("changes at %s", found)
                .allMatch(i -> Math.abs(found.get(i) - expected[i]) <= margin);
    }
}
