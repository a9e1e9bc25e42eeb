package org.modewatch.engine.book;

import java.util.Comparator;
import java.util.List;
import org.modewatch.api.output.Event;

/**
 * One mode of a stream, as it stands at one moment.
 *
 * @param name the name that a user gave it, or else "mode" and the id
 * @param examples a few raw stretches, the longest first
 */
public record KnownMode(int id, String name, Usage usage, List<Stretch> examples) {
    private static final int MOST_COMPARED = 8;

    /** Returns the few channels in which its examples differ most from those of the other {@code modes}. */
    public List<Event.Difference> apartFrom(List<KnownMode> modes, List<String> channels) {
        List<Stretch> others = modes.stream()
                .filter(other -> other.id != id)
                .sorted(Comparator.comparingLong(other -> -other.usage.samples()))
                .limit(MOST_COMPARED)
                .flatMap(other -> other.examples.stream())
                .toList();
        return Contrast.explaining(others, examples, channels);
    }
}
