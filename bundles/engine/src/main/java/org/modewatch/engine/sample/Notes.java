package org.modewatch.engine.sample;

/** Hears how an input was understood. */
public interface Notes {
    /** Hears a fact, under a topic such as "time". */
    default void note(String topic, String fact) {}

    /** Hears of something that the user should check. */
    default void warn(String warning) {}
}
