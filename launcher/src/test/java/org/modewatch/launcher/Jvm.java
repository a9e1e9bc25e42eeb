package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks into a running service with {@code jcmd}. */
record Jvm(Service service) {
    /** Collects the garbage, and counts what is left of the classes of that name, over all class loaders. */
    long instancesOf(String className) throws IOException {
        return jcmd("GC.class_histogram")
                .map(line -> line.strip().split(" +"))
                .filter(cells -> cells.length > 3 && cells[3].equals(className))
                .mapToLong(cells -> Long.parseLong(cells[1]))
                .sum();
    }

    /** Returns the name and number of each thread whose name contains {@code part}. */
    List<String> threads(String part) throws IOException {
        return jcmd("Thread.print")
                .map(Pattern.compile("^\".*" + Pattern.quote(part) + ".*\" #\\d+")::matcher)
                .filter(Matcher::find)
                .map(Matcher::group)
                .sorted()
                .toList();
    }

    private Stream<String> jcmd(String command) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process process = new ProcessBuilder(jcmd, String.valueOf(service.pid()), command)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output.lines();
    }
}
