package org.modewatch.detector.streamscope.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Cuts spans into segments of given regimes, by one Viterbi pass over all their states. No segment is shorter than
 * gamma, except the one at the end of the window, which is still growing.
 */
final class SegmentAssignment {
    private final Window window;
    private final int gamma;

    /** The regime and start of the best segment that ends before each sample. These chain up to the lists of cuts. */
    private final int[] closedRegimes;

    private final int[] closedStarts;

    SegmentAssignment(Tuning tuning, Window window) {
        this.window = window;
        gamma = tuning.gamma();
        closedRegimes = new int[tuning.capacity() + 1];
        closedStarts = new int[tuning.capacity() + 1];
    }

    /** Returns the cheapest segments of the span, in order, among those that begin in one of {@code first}. */
    List<Segment<Regime>> assign(Span span, List<Regime> regimes, List<Regime> first) {
        Track[] tracks = regimes.stream().map(Track::new).toArray(Track[]::new);
        double[][] switchBits = switchBits(regimes);
        for (int i = 0; i < tracks.length; i++) {
            double entryBits = first.contains(regimes.get(i)) ? 0 : Double.POSITIVE_INFINITY;
            tracks[i].advance(span.from(), window.get(span.from()), entryBits);
        }
        int lastCut = span.to() == window.size() ? span.to() : span.to() - gamma;
        for (int t = span.from() + 1; t < span.to(); t++) {
            double closedBits = t <= lastCut ? close(tracks, t, t - gamma) : Double.POSITIVE_INFINITY;
            double[] onward = switchBits[closedBits < Double.POSITIVE_INFINITY ? closedRegimes[t] : 0];
            for (int i = 0; i < tracks.length; i++) {
                tracks[i].advance(t, window.get(t), closedBits + onward[i]);
            }
        }
        close(tracks, span.to(), span.to());
        Deque<Segment<Regime>> segments = new ArrayDeque<>();
        for (int end = span.to(); end > span.from(); end = closedStarts[end]) {
            segments.addFirst(new Segment<>(new Span(closedStarts[end], end), regimes.get(closedRegimes[end])));
        }
        return List.copyOf(segments);
    }

    /** Notes the best path up to {@code end} whose last segment began by {@code latestStart}, and returns its cost. */
    private double close(Track[] tracks, int end, int latestStart) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tracks.length; i++) {
            Track track = tracks[i];
            for (int state = 0; state < track.states(); state++) {
                if (track.bits(state) < least && track.start(state) <= latestStart) {
                    least = track.bits(state);
                    closedRegimes[end] = i;
                    closedStarts[end] = track.start(state);
                }
            }
        }
        return least;
    }

    private double[][] switchBits(List<Regime> regimes) {
        int count = regimes.size();
        double cutBits = DescriptionLength.ofCut(gamma, count);
        double[][] bits = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                bits[from][to] = from == to
                        ? Double.POSITIVE_INFINITY
                        : cutBits + regimes.get(from).switchBits(regimes.get(to), count);
            }
        }
        return bits;
    }
}
