package org.modewatch.engine.input;

import java.util.Map;
import java.util.Optional;
import org.modewatch.api.Settings;

/** Decoders for tests in other packages. */
public final class Decoders {
    private Decoders() {}

    public static MessageDecoder with(Map<String, String> options) {
        return new MessageDecoder(Choices.of(Settings.of(options).as(InputOptions.Config.class)), Optional.empty());
    }
}
