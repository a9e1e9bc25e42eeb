package org.modewatch.states;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewatch.states.StateTree.Condition;

/** Puts the states of one moment, and the parts that the channels play in them, into plain words. */
public final class StateDescriptions {
    private enum Aspect {
        LEVEL,
        SLOPE,
        SPREAD,
        RESIDUAL
    }

    private record Subject(int channel, Aspect aspect, int partner) {
        static Subject of(Split split) {
            Feature feature = split.feature();
            Aspect aspect = feature.isLevel() ? Aspect.LEVEL : feature == Feature.SPREAD ? Aspect.SPREAD : Aspect.SLOPE;
            Measure measure = split.measure();
            return new Subject(
                    measure.channel(),
                    measure.isResidual() ? Aspect.RESIDUAL : aspect,
                    Feature.channelOf(measure.partner()));
        }
    }

    private final StateModel model;
    private final List<ChannelStatistics> channels;
    private final List<String> names;
    private final StateTuning tuning;

    StateDescriptions(StateModel model, List<ChannelStatistics> channels, List<String> names, StateTuning tuning) {
        this.model = model;
        this.channels = channels;
        this.names = names;
        this.tuning = tuning;
    }

    /** Returns such as "power_kw above 47, level_pct rising"; empty for the only state, and for one that is gone. */
    public String of(int state) {
        return IntStream.range(0, model.states().length)
                .filter(leaf -> model.states()[leaf] == state)
                .mapToObj(leaf -> words(model.tree().path(leaf)))
                .findFirst()
                .orElse("");
    }

    /** Returns the best split that was not made, such as {@code "a above 1" into "b below 2" and "b above 2"}. */
    public Optional<String> nextSplit() {
        return model.next().map(split -> {
            String whole = words(model.tree().path(split.leaf()));
            return "%s into \"%s\" and \"%s\""
                    .formatted(
                            whole.isEmpty() ? "the stream" : '"' + whole + '"',
                            words(List.of(new Condition(split, false))),
                            words(List.of(new Condition(split, true))));
        });
    }

    /** Returns the channels that have a threshold, the most important first. */
    public IntStream decidingChannels() {
        return model.tree().channels();
    }

    public IntStream counters() {
        return IntStream.range(0, channels.size())
                .filter(channel -> channels.get(channel).isCounter());
    }

    /** Returns the channels that move slowly, mostly whatever the state, and have no threshold. */
    public IntStream driftingChannels() {
        return IntStream.range(0, channels.size()).filter(channel -> {
            ChannelRange range = model.ranges().get(channel);
            return range.span() > 0
                    && range.explained() < 0.5
                    && range.step() < tuning.bandwidth()
                    && decidingChannels().noneMatch(deciding -> deciding == channel);
        });
    }

    private String words(List<Condition> path) {
        Map<Subject, List<Condition>> bySubject = new LinkedHashMap<>();
        path.forEach(condition -> bySubject
                .computeIfAbsent(Subject.of(condition.split()), subject -> new ArrayList<>())
                .add(condition));
        return bySubject.entrySet().stream()
                .map(entry -> names.get(entry.getKey().channel) + " " + words(entry.getKey(), entry.getValue()))
                .collect(joining(", "));
    }

    private String words(Subject subject, List<Condition> conditions) {
        Comparator<Split> byThreshold = Comparator.comparingDouble(Split::threshold);
        Optional<Split> lower = conditions.stream()
                .filter(Condition::above)
                .map(Condition::split)
                .max(byThreshold);
        Optional<Split> upper = conditions.stream()
                .filter(condition -> !condition.above())
                .map(Condition::split)
                .min(byThreshold);
        return switch (subject.aspect) {
            case LEVEL -> bounds(lower, upper, channels.get(subject.channel).origin(), "above", "below");
            case SPREAD -> "fluctuating by " + bounds(lower, upper, 0, "more than", "less than");
            case RESIDUAL -> offLine(conditions) + " for " + names.get(subject.partner);
            case SLOPE -> direction(lower, upper);
        };
    }

    private static String bounds(
            Optional<Split> lower, Optional<Split> upper, double origin, String above, String below) {
        Optional<String> from = lower.map(split -> number(split, origin));
        Optional<String> to = upper.map(split -> number(split, origin));
        if (from.isPresent() && to.isPresent()) {
            return "between " + from.get() + " and " + to.get();
        }
        return from.map(value -> above + " " + value).orElseGet(() -> below + " " + to.orElseThrow());
    }

    /** The side with more samples is the one on the line. */
    private static String offLine(List<Condition> conditions) {
        for (Condition condition : conditions) {
            Split split = condition.split();
            if (condition.above() == (split.above().samples() < split.below().samples())) {
                return condition.above() ? "high" : "low";
            }
        }
        return "normal";
    }

    private static String direction(Optional<Split> lower, Optional<Split> upper) {
        if (lower.isPresent() && lower.get().threshold() >= 0) {
            return upper.isPresent() ? "rising slowly" : moves(lower.get(), false) ? "rising fast" : "rising";
        }
        if (upper.isPresent() && upper.get().threshold() <= 0) {
            return lower.isPresent() ? "falling slowly" : moves(upper.get(), true) ? "falling fast" : "falling";
        }
        if (lower.isPresent() && upper.isPresent()) {
            return "steady";
        }
        if (upper.isPresent()) {
            return moves(upper.get(), false) ? "rising slowly" : "not rising";
        }
        return moves(lower.orElseThrow(), true) ? "falling slowly" : "not falling";
    }

    /** Returns whether the slower side of a threshold on a slope moves the same way as the faster side. */
    private static boolean moves(Split split, boolean slowerIsAbove) {
        return (slowerIsAbove ? split.above() : split.below()).mean() / split.threshold() > 0.2;
    }

    /** Returns a threshold in the channel's own units, with no more digits than matter. */
    private static String number(Split split, double origin) {
        BigDecimal tolerance = BigDecimal.valueOf(2 * split.tolerance());
        BigDecimal rounded = BigDecimal.valueOf(origin + split.threshold())
                .setScale(1 + tolerance.scale() - tolerance.precision(), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return Math.abs(rounded.scale()) <= 12 ? rounded.toPlainString() : rounded.toString();
    }
}
