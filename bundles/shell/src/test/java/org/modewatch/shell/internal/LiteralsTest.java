package org.modewatch.shell.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralsTest {
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final CommandProcessorImpl gogo = new CommandProcessorImpl();
    private final CommandSession session = gogo.createSession(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

    @BeforeEach
    void addCommand() {
        Function record = (unused, words) ->
                received.addAll(words.stream().map(String::valueOf).toList());
        gogo.addCommand("mw", record, "name");
    }

    @AfterEach
    void stop() {
        gogo.stop();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007",
                "1e3",
                "null",
                "a=b",
                "=",
                "url=${URL}",
                "modes/{key}",
                "$5",
                "*",
                "~",
                "#2",
                "[a]",
                "f(x)",
                "a,b"
            })
    void aBareWordArrivesAsTyped(String word) throws Exception {
        assertThat(run("mw:name " + word + " " + word)).containsExactly(word, word);
    }

    @Test
    void quotesAndBackslashesWorkAsInAnyShell() throws Exception {
        assertThat(run("mw:name \"heavy  load\" 'it \"is\"' a\\ b k=\"$x | y\" \"\" \"C:\\new\" # why"))
                .containsExactly("heavy  load", "it \"is\"", "a b", "k=$x | y", "", "C:\\new");
    }

    @Test
    void anyTextSurvivesQuoting() throws Exception {
        Random random = new Random(4);
        String letters = "a0 \t\"'\\$(){}[]|;&<>#=%*~é";
        for (int i = 0; i < 300; i++) {
            String text = random.ints(random.nextInt(8), 0, letters.length())
                    .mapToObj(at -> letters.substring(at, at + 1))
                    .collect(joining());
            assertThat(run("mw:name \"" + text.replaceAll("[\"\\\\]", "\\\\$0") + "\""))
                    .containsExactly(text);
        }
    }

    @Test
    void variablesAndFurtherStatementsStillWork() throws Exception {
        run("p = pump");
        assertThat(run("mw:name $p {1}; mw:name {2} && mw:name ($p length)"))
                .containsExactly("pump", "{1}", "{2}", "4");
    }

    private List<String> run(String line) throws Exception {
        received.clear();
        session.execute(Literals.protect(line, session::put));
        return received;
    }
}
