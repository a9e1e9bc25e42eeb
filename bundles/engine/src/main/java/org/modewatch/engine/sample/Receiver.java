package org.modewatch.engine.sample;

import java.io.IOException;
import java.util.Optional;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Mailbox;

/** Takes what a {@link BlockIntake} makes of a source's input. The defaults suit a recording that is read once. */
@FunctionalInterface
public interface Receiver extends Notes {
    /** Takes a block, which is valid only during the call. */
    void accept(Samples block) throws IOException;

    /** Hears of a malformed row. If this returns, the row is left out and reading goes on. */
    default void reject(BadInputException fault) {
        throw fault;
    }

    /** Hears that the samples are not the input's rows in their order: they are lined up, resampled or reversed. */
    default void rearranged() {}

    /** See {@link Intake#mailbox}; empty if this receiver has none. */
    default Optional<Mailbox> mailbox() throws IOException {
        return Optional.empty();
    }

    /** Hears, once or more, that the source is under way: it reads, waits for input, or has said how it is doing. */
    default void begun() {}

    /** See {@link Intake#stalled}. */
    default void stalled(String reason) {}

    /** See {@link Intake#progress}. */
    default void progress(double share) {}

    /** See {@link Intake#bookmark}. */
    default long bookmark(String bookmark) {
        return 0;
    }

    /** See {@link Intake#lastBookmark}. */
    default Optional<String> lastBookmark() {
        return Optional.empty();
    }
}
