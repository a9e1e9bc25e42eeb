package org.modewatch.detector.streamscope.internal;

import java.util.List;

/** A model of some spans, and the {@code bits} that it and they take together. */
record Fit(Hmm model, List<Span> spans, double bits) {}
