package org.modewatch.engine.book;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewatch.api.output.Event.Difference;
import org.modewatch.api.output.Event.Difference.Aspect;

/**
 * Says which channels differ most between two sets of samples, and how. Differences are ranked by the Bhattacharyya
 * distance of two normal distributions that differ in just that way, which has no unit.
 */
final class Contrast {
    private static final int MOST_CHANNELS = 3;
    private static final int FEWEST_SAMPLES = 8;

    /** About a fifth of a standard deviation in level, or 15 % in spread. */
    private static final double SMALLEST_EFFECT = 0.005;

    /** Standard errors beyond the largest that chance is expected to give among all comparisons. */
    private static final double MARGIN = 2.5;

    /** Keeps a channel that stops or starts moving from outranking every change of level. */
    private static final double SMALLEST_RATIO = 0.01;

    /** A swing that grows over constant noise stretches the period as much as the spread, and spread says it better. */
    private static final double RHYTHM_WEIGHT = 0.5;

    /** One way in which the two sides differ; {@code effect} is the distance. */
    record Candidate(Trait trait, double from, double to, double effect) {
        private Difference rounded(List<String> channels) {
            return new Difference(
                    channels.get(trait.column()),
                    trait.aspect(),
                    Digits.round(from, from, to),
                    Digits.round(to, from, to));
        }
    }

    private final int column;
    private final Profile before;
    private final Profile after;

    Contrast(int column, Profile before, Profile after) {
        this.column = column;
        this.before = before;
        this.after = after;
    }

    /** Returns the largest difference of each of the few channels that differ most, the largest first. */
    static List<Difference> between(List<Stretch> before, List<Stretch> after, List<String> channels) {
        return ranked(contrasts(before, after, channels.size()), channels, sureErrors(channels.size()), MOST_CHANNELS);
    }

    /** Explains a change that a detector has found: if no difference is sure yet, by the one that looks largest. */
    static List<Difference> explaining(List<Stretch> before, List<Stretch> after, List<String> channels) {
        List<Contrast> contrasts = contrasts(before, after, channels.size());
        List<Difference> sure = ranked(contrasts, channels, sureErrors(channels.size()), MOST_CHANNELS);
        return sure.isEmpty() ? ranked(contrasts, channels, 0, 1) : sure;
    }

    /** Returns how many standard errors make a difference sure, where {@code width} channels are compared. */
    static double sureErrors(int width) {
        return Math.sqrt(2 * StrictMath.log(width * Aspect.values().length)) + MARGIN;
    }

    private static List<Contrast> contrasts(List<Stretch> before, List<Stretch> after, int width) {
        int shorter = Math.min(Stretch.samplesIn(before), Stretch.samplesIn(after));
        return Counters.otherColumns(
                        Stream.concat(before.stream(), after.stream()).toList(), width)
                .stream()
                .map(column ->
                        new Contrast(column, Profile.of(before, column, shorter), Profile.of(after, column, shorter)))
                .toList();
    }

    private static List<Difference> ranked(List<Contrast> contrasts, List<String> channels, double errors, int most) {
        return contrasts.stream()
                .flatMap(
                        contrast -> contrast.beyond(errors).max(Comparator.comparingDouble(Candidate::effect)).stream())
                .sorted(Comparator.comparingDouble(Candidate::effect).reversed())
                .limit(most)
                .map(candidate -> candidate.rounded(channels))
                .toList();
    }

    /** Returns the differences that matter and exceed that many standard {@code errors}. */
    Stream<Candidate> beyond(double errors) {
        int count = before.count() + after.count();
        if (before.count() == 0 || after.count() == 0 || count < FEWEST_SAMPLES) {
            return Stream.empty();
        }
        // As in Student's test, errors that are estimated from few samples count for less.
        double needed = errors * (1 + (double) FEWEST_SAMPLES / count);
        return Stream.of(level(needed), ratio(Aspect.SPREAD, 1, needed), ratio(Aspect.RHYTHM, RHYTHM_WEIGHT, needed))
                .flatMap(Optional::stream)
                .filter(candidate -> candidate.effect() >= SMALLEST_EFFECT);
    }

    private Optional<Candidate> level(double errors) {
        Profile.Estimate from = before.level();
        Profile.Estimate to = after.level();
        double shift = Math.abs(to.value() - from.value());
        double distance = shift / StrictMath.hypot(from.scatter(), to.scatter());
        return shift > chance(from, to, errors)
                ? Optional.of(new Candidate(
                        new Trait(column, Aspect.LEVEL), from.value(), to.value(), distance * distance / 4))
                : Optional.empty();
    }

    private Optional<Candidate> ratio(Aspect aspect, double weight, double errors) {
        Profile.Estimate from = before.get(aspect);
        Profile.Estimate to = after.get(aspect);
        double ratio =
                Math.max(SMALLEST_RATIO, Math.min(from.value(), to.value()) / Math.max(from.value(), to.value()));
        double effect = weight * StrictMath.log((ratio + 1 / ratio) / 2) / 2;
        return 1 - ratio > chance(from, to, errors) // false for NaN: no period, or no spread on both sides
                ? Optional.of(new Candidate(new Trait(column, aspect), from.value(), to.value(), effect))
                : Optional.empty();
    }

    /** Returns how far apart two estimates could be if both sides behaved like the less certain one. */
    private double chance(Profile.Estimate from, Profile.Estimate to, double errors) {
        double memory = Math.max(from.memory(), to.memory());
        double share = Math.min(1, memory / before.count()) + Math.min(1, memory / after.count());
        return errors * Math.max(from.scatter(), to.scatter()) * Math.sqrt(share);
    }
}
