package org.modewatch.shell.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.modewatch.engine.service.Home;

/** Line editing, history and completion for a person at a terminal. */
final class Prompt {
    /** A setting whose key suggests a secret, or a URL with a password in it. */
    private static final Pattern SECRET = Pattern.compile(
            "(?i)(pass|pwd|token|secret|credential|auth|api.?key|header|jaas)[^\\s=]*\\s*=|://[^\\s/]*:[^\\s/]*@");

    private Prompt() {}

    static int run(Client client, Home home) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader()); // where JLine looks for its providers
        try (Terminal terminal =
                TerminalBuilder.builder().providers("jni,exec").dumb(true).build()) {
            LineReader reader = reader(terminal, client, home);
            terminal.writer()
                    .println("'help' lists the commands, Tab completes, and 'exit' leaves the service running.");
            converse(reader, client);
            reader.getHistory().save();
            return 0;
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static boolean holdsSecret(String line) {
        return SECRET.matcher(line).find();
    }

    private static void converse(LineReader reader, Client client) throws IOException {
        while (!client.isDone()) {
            try {
                client.run(reader.readLine("mw> "));
            } catch (UserInterruptException controlC) {
                // The line is dropped, as in any shell.
            } catch (EndOfFileException controlD) {
                return;
            }
        }
    }

    private static LineReader reader(Terminal terminal, Client client, Home home) {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .completer((unused, line, candidates) -> candidates.addAll(candidates(client, line)))
                .history(new DiscreetHistory())
                .variable(LineReader.HISTORY_FILE, home.runtime().resolve("history"))
                // This also keeps JLine from taking backslashes out of the line.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    private static List<Candidate> candidates(Client client, ParsedLine line) {
        try {
            return client.complete(line.words().subList(0, line.wordIndex())).stream()
                    .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith("=")))
                    .toList();
        } catch (IOException gone) {
            return List.of(); // the next command reports it
        }
    }

    private static final class DiscreetHistory extends DefaultHistory {
        @Override
        public void add(Instant time, String line) {
            if (!holdsSecret(line)) {
                super.add(time, line);
            }
        }
    }
}
