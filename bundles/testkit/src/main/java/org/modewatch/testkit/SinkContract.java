package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.Stateful;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;

/**
 * What every sink must do. A plugin's test extends this class, and supplies its {@link #factory} and {@link #delivered}.
 * The tests of saved state are skipped unless the sink is {@link Stateful}.
 */
public abstract class SinkContract {
    private static final List<Event.Detail> DETAILS = List.of(
            new Event.Mode(
                    1,
                    "dry, \"hot\"\n€",
                    true,
                    0,
                    2,
                    List.of(new Event.Difference("=flow, \"in\"", Event.Difference.Aspect.LEVEL, 12.1, 30.4))),
            new Event.Drift(1),
            new Event.Revision(3, 4, 2, 1),
            new Event.Metachange(1.5),
            new Event.Gap(3, 4),
            new Event.Swap("detector", "emc"));

    private Path root = Path.of("");

    /** Returns the factory under test. */
    protected abstract SinkFactory factory();

    /** Returns, as text, all that a reader can see by now of the sink whose pipeline has {@code folder}. */
    protected abstract String delivered(Path folder) throws IOException;

    /** Returns the settings to test with. Relative paths start from the pipeline's folder. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Returns whether a restored sink takes back what it delivered since it was saved. A terminal cannot. */
    protected boolean takesBack() {
        return true;
    }

    @BeforeEach
    protected final void useFolder(@TempDir Path folder) {
        root = folder;
    }

    @Test
    protected void opensNothingUntilItIsUsed() throws IOException {
        create("unused").close();

        assertThat(root.resolve("unused")).isEmptyDirectory();
    }

    @Test
    protected void showsEachKindOfOutputAfterAFlush() throws IOException {
        try (Sink sink = create("flushed")) {
            String before = "";
            for (int step = 0; step < DETAILS.size(); step++) {
                feed(sink, step, step + 1);
                sink.flush();

                String after = delivered(root.resolve("flushed"));
                assertThat(after).startsWith(before).isNotEqualTo(before);
                before = after;
            }
        }
    }

    @Test
    protected void deliversTheRestWhenClosed() throws IOException {
        try (Sink sink = create("closed")) {
            feed(sink, 0, 12);
        }

        assertThat(delivered(root.resolve("closed"))).isNotEmpty();
    }

    @Test
    protected void copesWithAKindOfEventFromALaterVersion() throws IOException {
        try (Sink sink = create("later")) {
            sink.event(new Event("pump", Event.DEFAULT_KEY, 1, 0, null, () -> "novelty"));
            feed(sink, 1, 2);
        }

        assertThat(delivered(root.resolve("later"))).isNotEmpty();
    }

    @ParameterizedTest(name = "saved after {0} events")
    @ValueSource(ints = {0, 5})
    protected void holdsEverythingOnceAfterAReplay(int cut) throws IOException {
        assumeTrue(takesBack(), "it cannot take back what it delivered");
        try (Sink undisturbed = create("undisturbed")) {
            feed(undisturbed, 0, 12);
        }
        byte[] state;
        try (Sink crashing = create("replayed")) {
            feed(crashing, 0, cut);
            crashing.sync();
            state = Checks.save(crashing);
            feed(crashing, cut, 9);
        }

        try (Sink restored = Checks.restore(create("replayed"), state)) {
            feed(restored, cut, 12);
        }

        assertThat(delivered(root.resolve("replayed"))).isEqualTo(delivered(root.resolve("undisturbed")));
    }

    @Test
    protected void refusesUnreadableState() throws IOException {
        byte[] state;
        try (Sink sink = create("saved")) {
            feed(sink, 0, 3);
            sink.sync();
            state = Checks.save(sink);
        }

        Checks.refusesUnreadable(state, () -> create("saved"));
    }

    private Sink create(String folder) {
        try {
            return factory()
                    .create(settings(), new TestSurroundings("pump", Files.createDirectories(root.resolve(folder))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each step is ten samples and one event. */
    private static void feed(Sink sink, int from, int to) throws IOException {
        for (int step = from; step < to; step++) {
            Instant time = step % 2 == 0 ? Instant.ofEpochSecond(step) : null;
            sink.labels(new Labels(Event.DEFAULT_KEY, 10L * step, 10, step % 3, step % 2 == 0));
            sink.event(new Event(
                    "pump", Event.DEFAULT_KEY, step + 1L, 10L * step + 9, time, DETAILS.get(step % DETAILS.size())));
        }
    }
}
