package org.modewatch.api.output;

/**
 * Successive samples of one stream that have the same label.
 *
 * @param key the stream within the pipeline
 * @param from the index of the first of them
 * @param count how many they are
 * @param live the mode as known right after each of them: the last known one while drifting, 0 before any is known
 * @param steady false while drifting or warming up
 */
public record Labels(String key, long from, int count, int live, boolean steady) {}
