package org.modewatch.format.wav.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the format {@code wav}. */
@Component(property = "modewatch.name=wav")
public final class WavFormatFactory implements FormatFactory {
    @ObjectClassDefinition(name = "WAV", description = "Reads uncompressed sound or vibration, scaled to -1..1.")
    @interface Config {}

    @Override
    public Format create(Settings settings) {
        return WavRows::new;
    }

    @Override
    public List<String> extensions() {
        return List.of("wav");
    }
}
