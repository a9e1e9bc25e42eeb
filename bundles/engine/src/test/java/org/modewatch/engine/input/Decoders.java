package org.modewatch.engine.input;

import java.util.Map;
import java.util.Optional;
import org.modewatch.api.Settings;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.message.MessageDecoder;

/** The source's options without a catalog, for tests in other packages. */
public final class Decoders {
    private Decoders() {}

    public static Choices choices(Map<String, String> options) {
        return InputOptions.choices(Settings.of(options).as(InputOptions.Config.class));
    }

    public static MessageDecoder with(Map<String, String> options) {
        return new MessageDecoder(choices(options), Optional.empty());
    }
}
