package org.modewatch.engine.book;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    private static final int FEWEST_DIGITS = 3;

    /** About a fifth of a standard deviation in level, or 15 % in spread. */
    private static final double SMALLEST_EFFECT = 0.005;

    /** Standard errors beyond the largest that chance is expected to give among all comparisons. */
    private static final double MARGIN = 2.5;

    /** Keeps a channel that stops or starts moving from outranking every change of level. */
    private static final double SMALLEST_RATIO = 0.01;

    /** A swing that grows over constant noise stretches the period as much as the spread, and spread says it better. */
    private static final double RHYTHM_WEIGHT = 0.5;

    private record Candidate(Aspect aspect, double from, double to, double effect, String channel) {}

    private final String channel;
    private final Profile before;
    private final Profile after;
    private final double errorsNeeded;

    private Contrast(String channel, Profile before, Profile after, double errors) {
        this.channel = channel;
        this.before = before;
        this.after = after;
        // As in Student's test, errors that are estimated from few samples count for less.
        double doubt = 1 + (double) FEWEST_SAMPLES / (before.count() + after.count());
        errorsNeeded = doubt * errors;
    }

    /** Returns the largest difference of each of the few channels that differ most, the largest first. */
    static List<Difference> between(List<Stretch> before, List<Stretch> after, List<String> channels) {
        int comparisons = channels.size() * Aspect.values().length;
        return ranked(before, after, channels, Math.sqrt(2 * StrictMath.log(comparisons)) + MARGIN, MOST_CHANNELS);
    }

    /** Explains a change that a detector has found: if no difference is sure yet, by the one that looks largest. */
    static List<Difference> explaining(List<Stretch> before, List<Stretch> after, List<String> channels) {
        List<Difference> sure = between(before, after, channels);
        return sure.isEmpty() ? ranked(before, after, channels, 0, 1) : sure;
    }

    private static List<Difference> ranked(
            List<Stretch> before, List<Stretch> after, List<String> channels, double errors, int most) {
        int beforeCount = Stretch.samplesIn(before);
        int afterCount = Stretch.samplesIn(after);
        int shorter = Math.min(beforeCount, afterCount);
        if (shorter == 0 || beforeCount + afterCount < FEWEST_SAMPLES) {
            return List.of();
        }
        return IntStream.range(0, channels.size())
                .mapToObj(column -> new Contrast(
                        channels.get(column),
                        Profile.of(before, column, shorter),
                        Profile.of(after, column, shorter),
                        errors))
                .flatMap(contrast -> contrast.largest().stream())
                .sorted(Comparator.comparingDouble(Candidate::effect).reversed())
                .limit(most)
                .map(Contrast::rounded)
                .toList();
    }

    private Optional<Candidate> largest() {
        return Stream.of(
                        level(before.level(), after.level()),
                        ratio(Aspect.SPREAD, before.spread(), after.spread(), 1),
                        ratio(Aspect.RHYTHM, before.period(), after.period(), RHYTHM_WEIGHT))
                .flatMap(Optional::stream)
                .filter(candidate -> candidate.effect() >= SMALLEST_EFFECT)
                .max(Comparator.comparingDouble(Candidate::effect));
    }

    private Optional<Candidate> level(Profile.Estimate from, Profile.Estimate to) {
        double shift = Math.abs(to.value() - from.value());
        double distance = shift / StrictMath.hypot(from.scatter(), to.scatter());
        return shift > chance(from, to)
                ? Optional.of(new Candidate(Aspect.LEVEL, from.value(), to.value(), distance * distance / 4, channel))
                : Optional.empty();
    }

    private Optional<Candidate> ratio(Aspect aspect, Profile.Estimate from, Profile.Estimate to, double weight) {
        double ratio =
                Math.max(SMALLEST_RATIO, Math.min(from.value(), to.value()) / Math.max(from.value(), to.value()));
        double effect = weight * StrictMath.log((ratio + 1 / ratio) / 2) / 2;
        return 1 - ratio > chance(from, to) // false for NaN, which stands for no period, or no spread on both sides
                ? Optional.of(new Candidate(aspect, from.value(), to.value(), effect, channel))
                : Optional.empty();
    }

    /** Returns how far apart two estimates could be if both sides behaved like the less certain one. */
    private double chance(Profile.Estimate from, Profile.Estimate to) {
        double memory = Math.max(from.memory(), to.memory());
        double share = Math.min(1, memory / before.count()) + Math.min(1, memory / after.count());
        return errorsNeeded * Math.max(from.scatter(), to.scatter()) * Math.sqrt(share);
    }

    private static Difference rounded(Candidate found) {
        BigDecimal from = BigDecimal.valueOf(finite(found.from()));
        BigDecimal to = BigDecimal.valueOf(finite(found.to()));
        BigDecimal step = to.subtract(from);
        return new Difference(found.channel(), found.aspect(), rounded(from, step), rounded(to, step));
    }

    /** Keeps enough digits to show two of {@code step}. */
    private static double rounded(BigDecimal value, BigDecimal step) {
        int digits = Math.max(FEWEST_DIGITS, magnitude(value) - magnitude(step) + 2);
        return finite(value.round(new MathContext(digits)).doubleValue());
    }

    private static int magnitude(BigDecimal value) {
        return value.precision() - value.scale();
    }

    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
