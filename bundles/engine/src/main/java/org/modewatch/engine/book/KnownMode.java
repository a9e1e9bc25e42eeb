package org.modewatch.engine.book;

import java.util.List;
import org.modewatch.api.output.Event;

/**
 * One mode of a stream, as it stands at one moment.
 *
 * @param name the name that a user gave it, or else "mode" and the id
 * @param definition the detector's own words for it, or empty; people read its {@link Descriptions description}
 * @param examples a few raw stretches, the longest first
 */
public record KnownMode(int id, String name, String definition, Usage usage, List<Stretch> examples) {
    /** Returns the few channels in which its examples differ most from those of {@code other}. */
    public List<Event.Difference> apartFrom(KnownMode other, List<String> channels) {
        return Contrast.explaining(other.examples, examples, channels);
    }
}
