package org.modewatch.engine.service.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Spaces retries: quickly at first, and never more than five seconds apart. */
final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(250);
    private static final Duration LONGEST = Duration.ofSeconds(5);

    private Duration pause = FIRST;

    Duration next() {
        Duration present = pause;
        pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST));
        return present;
    }

    void reset() {
        pause = FIRST;
    }
}
