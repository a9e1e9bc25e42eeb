package org.modewatch.engine.service.internal;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.ModeBook;
import org.modewatch.engine.stream.StreamOutput;
import org.modewatch.engine.stream.StreamProcessor;

/** Carries one machine's modes to another of its kind, through a {@link ModesFile}. */
record Twins(String pipeline, Fleet fleet, Guard guard) {
    void export(@Nullable String key, Path file) {
        StreamProcessor stream = fleet.stream(fleet.choose(key));
        guard.run("", () -> ModesFile.write(file, stream.save()));
    }

    /** Gives a stream, which need not have begun yet, the modes of a file in place of its own. */
    void adopt(@Nullable String key, Path file, boolean replace, Position input) {
        String chosen = key != null ? key : fleet.keys().isEmpty() ? Event.DEFAULT_KEY : fleet.choose(null);
        StreamProcessor present = fleet.keys().contains(chosen) ? fleet.stream(chosen) : null;
        if (!replace && present != null && hasNamedModes(present)) {
            throw new BadInputException(
                    "'" + chosen + "' has named modes, which would be lost; add --replace to go on");
        }
        byte[] exported = guard.get("", 0, () -> ModesFile.read(file));
        byte[] state = guard.get("", exported.length, () -> {
            StreamProcessor twin =
                    new StreamProcessor(pipeline, chosen, exported, fleet.recipe(), StreamOutput.NOWHERE);
            input.checkChannels(twin.channels(), file.toString());
            twin.takeThePlaceOf(present);
            twin.learn(present == null ? fleet.isLearning() : present.isLearning());
            return twin.save();
        });
        fleet.restore(Map.of(chosen, state));
    }

    private static boolean hasNamedModes(StreamProcessor stream) {
        return stream.modes().stream().anyMatch(mode -> !mode.name().equals(ModeBook.unnamed(mode.id())));
    }
}
