package org.modewatch.engine.book;

import java.util.List;

/**
 * One mode of a stream, as it stands at one moment.
 *
 * @param name the name that a user gave it, or else "mode" and the id
 * @param examples a few raw stretches, the longest first
 */
public record KnownMode(int id, String name, Usage usage, List<Stretch> examples) {}
