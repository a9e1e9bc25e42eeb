package org.modewatch.engine.stream;

import java.util.List;
import java.util.function.DoubleSupplier;

/** What a detector may know of its stream: the channels and, as it becomes known, the seconds between two samples. */
record Outline(List<String> channels, DoubleSupplier period) {}
