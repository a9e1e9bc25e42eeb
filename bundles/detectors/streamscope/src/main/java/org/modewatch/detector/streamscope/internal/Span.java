package org.modewatch.detector.streamscope.internal;

import java.util.List;

/** The window's samples {@code from}, included, {@code to}, excluded. */
record Span(int from, int to) {
    static int length(List<Span> spans) {
        return spans.stream().mapToInt(Span::length).sum();
    }

    int length() {
        return to - from;
    }
}
