package org.modewatch.detector.streamscope.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains the window afresh: by one regime, which is split in two for as long as that shortens the description. */
final class RegimeGeneration {
    private static final int ROUNDS = 2;

    private final int gamma;
    private final Window window;
    private final DescriptionLength length;
    private final BaumWelch baumWelch;
    private final SegmentAssignment assignment;

    RegimeGeneration(
            Tuning tuning, Window window, DescriptionLength length, BaumWelch baumWelch, SegmentAssignment assignment) {
        gamma = tuning.gamma();
        this.window = window;
        this.length = length;
        this.baumWelch = baumWelch;
        this.assignment = assignment;
    }

    /** Returns models whose spans tile the window. */
    List<Fit> generate() {
        List<Fit> kept = new ArrayList<>();
        Deque<Fit> stack = new ArrayDeque<>();
        stack.push(baumWelch.fit(List.of(window.all())));
        while (!stack.isEmpty()) {
            Fit parent = stack.pop();
            List<Fit> pair = split(parent.spans());
            if (!pair.isEmpty() && bits(pair) < bits(List.of(parent)) + DescriptionLength.ofExtraStates(parent, pair)) {
                pair.forEach(stack::push);
            } else {
                kept.add(parent);
            }
        }
        return kept;
    }

    /** Alternates between cutting and fitting. Returns two fits, or none if one model takes all. */
    private List<Fit> split(List<Span> spans) {
        List<Fit> best = List.of();
        List<Hmm> models = seeds(spans);
        for (int round = 0; round < ROUNDS && !models.isEmpty(); round++) {
            List<List<Span>> sides = divide(spans, models);
            if (sides.contains(List.<Span>of())
                    || sides.equals(best.stream().map(Fit::spans).toList())) {
                break;
            }
            List<Fit> pair = sides.stream().map(baumWelch::fit).toList();
            if (!best.isEmpty() && bits(pair) >= bits(best)) {
                break;
            }
            best = pair;
            models = pair.stream().map(Fit::model).toList();
        }
        return best;
    }

    private List<List<Span>> divide(List<Span> spans, List<Hmm> models) {
        List<Regime> drafts =
                models.stream().map(model -> new Regime(model, gamma)).toList();
        List<Segment<Regime>> segments = spans.stream()
                .flatMap(span -> assignment.assign(span, drafts, drafts).stream())
                .toList();
        return drafts.stream().map(draft -> Segment.spansOf(draft, segments)).toList();
    }

    /** Fits a model to each block, and returns the two that code all blocks best. One block gives none. */
    private List<Hmm> seeds(List<Span> spans) {
        List<Span> blocks = spans.stream().flatMap(this::blocks).toList();
        List<Hmm> models =
                blocks.stream().map(block -> baumWelch.gaussian(List.of(block))).toList();
        double[][] bits = models.stream()
                .map(model -> blocks.stream()
                        .mapToDouble(block -> model.bits(window, block))
                        .toArray())
                .toArray(double[][]::new);
        List<Hmm> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int second = 1; second < bits.length; second++) {
            for (int first = 0; first < second; first++) {
                double total = sumOfLesser(bits[first], bits[second]);
                if (total < least) {
                    least = total;
                    best = List.of(models.get(first), models.get(second));
                }
            }
        }
        return best;
    }

    /** Cuts a span into equal blocks of at most gamma samples. */
    private Stream<Span> blocks(Span span) {
        int count = (span.length() + gamma - 1) / gamma;
        IntUnaryOperator edge = i -> span.from() + span.length() * i / count;
        return IntStream.range(0, count).mapToObj(i -> new Span(edge.applyAsInt(i), edge.applyAsInt(i + 1)));
    }

    private double bits(List<Fit> fits) {
        double bits = fits.size() > 1 ? length.ofTransitions(1) : 0;
        for (Fit fit : fits) {
            bits += fit.bits();
            for (Span span : fit.spans()) {
                // With one switch a span, the switch probability is 1 over its length.
                bits += DescriptionLength.ofCut(span.length(), 2) + DescriptionLength.lg(span.length());
            }
        }
        return bits;
    }

    private static double sumOfLesser(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.min(a[i], b[i]);
        }
        return sum;
    }
}
