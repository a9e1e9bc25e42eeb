package org.modewatch.shell.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.shell.internal.Wire.Message;
import org.modewatch.shell.internal.Wire.Purpose;

/** Sends commands to a service, and prints its answers. */
final class Client {
    private final Wire wire;
    private final PrintStream out;
    private final PrintStream err;
    private boolean done;

    Client(Wire wire, PrintStream out, PrintStream err) throws IOException {
        this.wire = wire;
        this.out = out;
        this.err = err;
        wire.send(Purpose.DIRECTORY, Path.of("").toAbsolutePath().toString());
    }

    /** Returns whether a command has ended the conversation. */
    boolean isDone() {
        return done;
    }

    /** Runs one line, and returns its status. */
    int run(String line) throws IOException {
        Message answer = ask(Purpose.COMMAND, line);
        done = answer.purpose() == Purpose.BYE;
        return Integer.parseInt(answer.text());
    }

    /** Runs every line, and returns the status of the first that failed. */
    int runAll(BufferedReader lines) throws IOException {
        int first = 0;
        String line;
        while (!done && (line = lines.readLine()) != null) {
            int status = run(line);
            first = first == 0 ? status : first;
        }
        return first;
    }

    /** Returns the words that may follow {@code words}. */
    List<String> complete(List<String> words) throws IOException {
        return ask(Purpose.COMPLETE, String.join("\n", words)).text().lines().toList();
    }

    private Message ask(Purpose purpose, String request) throws IOException {
        try {
            wire.send(purpose, request);
            while (true) {
                Message answer = wire.receive();
                switch (answer.purpose()) {
                    case OUT -> print(answer, out);
                    case ERR -> print(answer, err);
                    default -> {
                        return answer;
                    }
                }
            }
        } catch (IOException e) {
            throw new IOException("the service has gone: " + Faults.describe(e), e);
        }
    }

    private static void print(Message message, PrintStream stream) {
        stream.writeBytes(message.bytes());
        stream.flush();
    }
}
