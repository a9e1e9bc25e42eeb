package org.modewatch.detector.streamscope.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A span and what explains it. */
record Segment<T>(Span span, T regime) {
    static <T> List<Span> spansOf(T regime, List<Segment<T>> segments) {
        return segments.stream()
                .filter(segment -> segment.regime.equals(regime))
                .map(Segment::span)
                .toList();
    }

    /** Puts segments that tile the window in order, and joins neighbours of one regime. */
    static <T> List<Segment<T>> joined(List<Segment<T>> segments) {
        List<Segment<T>> joined = new ArrayList<>();
        for (Segment<T> next :
                segments.stream().sorted(Comparator.comparingInt(Segment::from)).toList()) {
            int last = joined.size() - 1;
            int from = last >= 0 && joined.get(last).regime.equals(next.regime)
                    ? joined.remove(last).from()
                    : next.from();
            joined.add(new Segment<>(new Span(from, next.span.to()), next.regime));
        }
        return joined;
    }

    int from() {
        return span.from();
    }
}
