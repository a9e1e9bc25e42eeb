package org.modewatch.api.input;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;

/**
 * Values of one machine at one time.
 *
 * @param key the machine; {@link Event#DEFAULT_KEY} where there is only one
 * @param time when the values were measured, if the sender says
 * @param values by channel; NaN is a missing one, such as one of bad quality
 * @param partial false if this is a sample by itself, in which the channels that it lacks keep their values; true if it
 *     is one of several readings that make up a sample
 */
public record Reading(String key, @Nullable Instant time, Map<String, Double> values, boolean partial) {
    /** Keeps a copy of {@code values}, in their order. */
    public Reading {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
}
