package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;

/** Runs the packaged distribution on a real framework, in this JVM or as a user would start it. */
final class Modewatch {
    static final Path DISTRIBUTION = Path.of("target", "modewatch").toAbsolutePath();

    private static final ObjectMapper JSON = new ObjectMapper();

    private static Platform client;

    private Modewatch() {}

    record Result(int status, String out, String err) {
        /** Returns standard output, after checking that the command succeeded. */
        String succeeded() {
            assertThat(status).as(err).isZero();
            return out;
        }
    }

    static Result run(Object... arguments) {
        return run(DISTRIBUTION, InputStream.nullInputStream(), arguments);
    }

    static Result run(Path distribution, InputStream in, Object... arguments) {
        return capture(in, () -> Main.run(distribution, words(arguments).toArray(String[]::new)));
    }

    /** Tests poll through the shell, so its client keeps one framework, and does not start one for each command. */
    static Result shell(Path home, String command) {
        return capture(InputStream.nullInputStream(), () -> {
            if (client == null) {
                client = new Platform();
                client.load(DISTRIBUTION.resolve("bundles"));
            }
            return client.commandLine()
                    .orElseThrow()
                    .applyAsInt(new String[] {"shell", "--home", home.toString(), "-c", command});
        });
    }

    private interface Command {
        int run() throws IOException, BundleException;
    }

    private static synchronized Result capture(InputStream in, Command command) {
        InputStream realIn = System.in;
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setIn(in);
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            int status = command.run();
            return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
        } catch (IOException | BundleException e) {
            throw new AssertionError(e);
        } finally {
            System.setIn(realIn);
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    /** Prepares a process that runs the start script. */
    static ProcessBuilder process(String javaOptions, Object... arguments) {
        ProcessBuilder process =
                new ProcessBuilder(words(DISTRIBUTION.resolve("bin/modewatch"), Arrays.asList(arguments)));
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("JAVA_OPTS", javaOptions);
        return process;
    }

    /** Returns the names that {@code list} shows for one kind of plugin. */
    static List<String> plugins(String kind) {
        return run("list")
                .succeeded()
                .lines()
                .map(line -> line.strip().split(" +", 3))
                .filter(cells -> cells[0].equals(kind))
                .map(cells -> cells[1])
                .toList();
    }

    static List<JsonNode> events(String lines) {
        return lines.lines().map(Modewatch::json).toList();
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new AssertionError(text, e);
        }
    }

    /** Spells out arguments, of which some may be lists of arguments. */
    private static List<String> words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> several
                        ? words(several.toArray()).stream()
                        : Stream.of(argument.toString()))
                .toList();
    }
}
