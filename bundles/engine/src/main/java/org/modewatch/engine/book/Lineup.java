package org.modewatch.engine.book;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewatch.api.output.Event.Difference.Aspect;

/**
 * Some modes side by side, described by the few traits that tell most of them apart. The traits are chosen as in a greedy
 * set cover over the pairs of modes, and are the same for all, so that a reader can compare the figures.
 */
final class Lineup {
    private static final int MOST_TRAITS = 3;

    /** Only the first modes choose the traits, since the pairs grow with the square of their number. */
    private static final int MOST_COMPARED = 16;

    /** A further trait must do this share of the work of telling one pair apart. */
    private static final double SMALLEST_GAIN = 0.25;

    private final List<String> channels;
    private final List<Integer> columns;

    /** By mode, then by column. */
    private final List<List<Profile>> profiles;

    private final List<Trait> traits;

    /** Lines up the examples of some modes, the most important first. */
    Lineup(List<List<Stretch>> modes, List<String> channels) {
        this.channels = channels;
        columns = Counters.otherColumns(modes.stream().flatMap(List::stream).toList(), channels.size());
        profiles = modes.stream().map(this::profilesOf).toList();
        traits = telling(Contrast.sureErrors(channels.size()))
                .or(() -> telling(0))
                .orElseGet(this::firstLevels);
    }

    /** Returns such as "flow about 62, vibration varying by 0.25" for the mode at that place in the list. */
    String describe(int mode) {
        return traits.stream()
                .filter(trait -> !Double.isNaN(valueOf(mode, trait)))
                .map(trait -> channels.get(trait.column()) + " " + words(trait, valueOf(mode, trait)))
                .collect(joining(", "));
    }

    private String words(Trait trait, double value) {
        DoubleSummaryStatistics all = IntStream.range(0, profiles.size())
                .mapToDouble(mode -> valueOf(mode, trait))
                .filter(other -> !Double.isNaN(other))
                .summaryStatistics();
        String figure = Digits.text(Digits.round(value, all.getMin(), all.getMax()));
        return switch (trait.aspect()) {
            case LEVEL -> "about " + figure;
            case SPREAD -> value == 0 ? "constant" : "varying by " + figure;
            case RHYTHM -> "swinging every " + figure + " samples";
        };
    }

    private double valueOf(int mode, Trait trait) {
        Profile profile = profiles.get(mode).get(trait.column());
        return profile.count() == 0 ? Double.NaN : profile.get(trait.aspect()).value();
    }

    private List<Profile> profilesOf(List<Stretch> examples) {
        List<Stretch> cores = Stretch.cores(examples);
        return IntStream.range(0, channels.size())
                .mapToObj(column -> Profile.of(cores, column, Integer.MAX_VALUE))
                .toList();
    }

    /** What is left to say of a mode that has no other to differ from. */
    private List<Trait> firstLevels() {
        return columns.stream()
                .limit(MOST_TRAITS)
                .map(column -> new Trait(column, Aspect.LEVEL))
                .toList();
    }

    private Optional<List<Trait>> telling(double errors) {
        Map<Trait, double[]> left = separations(errors);
        List<Trait> chosen = new ArrayList<>();
        while (chosen.size() < MOST_TRAITS && !left.isEmpty()) {
            Map.Entry<Trait, double[]> best =
                    Collections.max(left.entrySet(), Comparator.comparingDouble(entry -> sum(entry.getValue())));
            double[] done = best.getValue();
            if (!chosen.isEmpty() && sum(done) < SMALLEST_GAIN) {
                break;
            }
            chosen.add(best.getKey());
            left.remove(best.getKey());
            left.values().forEach(gains -> Arrays.setAll(gains, pair -> Math.max(0, gains[pair] - done[pair])));
        }
        return chosen.isEmpty() ? Optional.empty() : Optional.of(chosen);
    }

    /** Returns how well each trait tells each pair of modes apart, from 0 to 1: the squared Hellinger distance. */
    private Map<Trait, double[]> separations(double errors) {
        int modes = Math.min(MOST_COMPARED, profiles.size());
        Map<Trait, double[]> separations = new LinkedHashMap<>();
        for (int first = 0; first < modes; first++) {
            for (int second = 0; second < first; second++) {
                int pair = first * modes + second;
                for (int column : columns) {
                    new Contrast(
                                    column,
                                    profiles.get(first).get(column),
                                    profiles.get(second).get(column))
                            .beyond(errors)
                            .forEach(found -> separations
                                            .computeIfAbsent(found.trait(), unseen -> new double[modes * modes])[pair] =
                                    -StrictMath.expm1(-found.effect()));
                }
            }
        }
        return separations;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
