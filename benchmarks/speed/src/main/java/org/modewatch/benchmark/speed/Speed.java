package org.modewatch.benchmark.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Prints the tables of docs/speed.md: {@code Speed ROOT [PART]...}. */
public final class Speed {
    private static final String MANY_KEYS = "key: key, keys: ";

    private final Micro micro = new Micro();
    private final Bench bench;

    private interface Part {
        void measure(Speed speed) throws IOException, InterruptedException;
    }

    private static final List<Map.Entry<String, Part>> PARTS = List.of(
            Map.entry("peers", Speed::peers),
            Map.entry("engine", Speed::engine),
            Map.entry("files", Speed::files),
            Map.entry("cores", Speed::cores),
            Map.entry("allocation", Speed::allocation),
            Map.entry("memory", Speed::memory),
            Map.entry("growth", Speed::growth),
            Map.entry("delays", Speed::delays));

    private Speed(Bench bench) {
        this.bench = bench;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> wanted = List.of(arguments).subList(1, arguments.length);
        List<String> known = PARTS.stream().map(Map.Entry::getKey).toList();
        if (!known.containsAll(wanted)) {
            System.err.println("the parts are " + String.join(", ", known));
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("modewatch-speed");
        try {
            Speed speed = new Speed(new Bench(Path.of(arguments[0]), scratch));
            System.out.println("| What | Measured | Detail |\n|---|---|---|");
            for (Map.Entry<String, Part> part : PARTS) {
                if (wanted.isEmpty() || wanted.contains(part.getKey())) {
                    part.getValue().measure(speed);
                }
            }
        } finally {
            Bench.delete(scratch);
        }
    }

    private void peers() {
        against("`emc`, 4 symbols, order 1", "emc4", "ADWIN", "adwin4");
        against("`emc`, 27 symbols, order 2", "emc27", "ADWIN", "adwin27");
        against("`hsdf`, 4 symbols", "hsdf4", "ADWIN", "adwin4");
        Stream.of("auto", "density", "streamscope")
                .forEach(name -> against("`" + name + "`", name, "Random Cut Forest", "forest"));
    }

    private void against(String title, String subject, String peerTitle, String peer) {
        double own = micro.rate(subject);
        double theirs = micro.rate(peer);
        row(title + " | %.1f times " + peerTitle + " | %,.0f against %,.0f samples/s", own / theirs, own, theirs);
    }

    private void engine() throws IOException, InterruptedException {
        double bare = 1e9 / micro.rate("emc");
        double whole = figure(new Bench.Trial("emc", "keys: 1", 80_000_000, 180_000_000), 1, "cpuPerSample");
        row(
                "the service over bare `emc` | %+.0f %% | %.0f against %.0f ns per sample",
                100 * (whole / bare - 1), whole, bare);
    }

    private void files() throws IOException, InterruptedException {
        String large = LargeCsv.write(bench.scratch().resolve("large.csv"), Subjects.VISIT, 1_000_000_000)
                .toString();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        double parse = bench.seconds(
                1, List.of(java, "-cp", System.getProperty("java.class.path"), LargeCsv.class.getName(), large));
        double detect = bench.seconds(1, bench.modewatch("detect", large, "--detector", "emc"));
        Files.delete(Path.of(large));
        row(
                "`detect` with `emc` on 1 GB of CSV | %.2f times parsing | %.1f against %.1f s",
                detect / parse, detect, parse);

        String tiny =
                LargeCsv.write(bench.scratch().resolve("tiny.csv"), 100, 1).toString();
        double[] times = new double[5];
        for (int i = 0; i < times.length; i++) {
            times[i] = bench.seconds(2, bench.modewatch("detect", tiny));
        }
        double first = times[0];
        Arrays.sort(times);
        row("`detect` on 200 rows | %.2f s | the median of five; the first took %.2f s", times[2], first);
    }

    private void cores() throws IOException, InterruptedException {
        Bench.Trial trial = new Bench.Trial("auto", MANY_KEYS + 32, 2_000_000, 5_000_000);
        double one = figure(trial, 1, "wallPerSample");
        double two = figure(trial, 2, "wallPerSample");
        row(
                "two cores, 32 `auto` keys | %.2f times one | %,.0f against %,.0f samples/s",
                one / two, 1e9 / two, 1e9 / one);
    }

    private void allocation() {
        Stream.of("emc", "hsdf", "auto", "density", "streamscope")
                .forEach(name -> row(
                        "`" + name + "` in a steady mode | %.1f bytes allocated per sample | ",
                        micro.bytesPerSample(name + "-steady")));
    }

    private void memory() throws IOException, InterruptedException {
        heap("10,000 `emc` keys", new Bench.Trial("emc", MANY_KEYS + "10000, visit: 5000, turn: 1000", 1, 110_000_000));
        heap(
                "500 `auto` keys of 8 channels",
                new Bench.Trial("auto", MANY_KEYS + "500, channels: 8, visit: 9000, turn: 1000", 1, 9_000_000));
    }

    private void heap(String title, Bench.Trial trial) throws IOException, InterruptedException {
        bench.serve(trial, 2, "")
                .ifPresentOrElse(
                        figures -> row(
                                title + " | %.0f MB of heap | two modes each, in a heap of 1 GB",
                                number(figures, "heap") / 1e6),
                        () -> row(title + " | out of memory | two modes each, in a heap of 1 GB"));
    }

    private void growth() throws IOException, InterruptedException {
        Properties base = serve(new Bench.Trial("auto", "channels: 2, visit: 10000", 500_000, 1_000_000), "");
        Properties longer = serve(new Bench.Trial("auto", "channels: 2, visit: 10000", 500_000, 5_500_000), "");
        Map<String, Properties> tenfold = new LinkedHashMap<>();
        tenfold.put("length", longer);
        tenfold.put("channels", serve(new Bench.Trial("auto", "channels: 20, visit: 10000", 200_000, 400_000), ""));
        tenfold.put(
                "keys",
                serve(new Bench.Trial("auto", MANY_KEYS + "10, channels: 2, visit: 10000", 500_000, 1_500_000), ""));
        tenfold.put(
                "modes",
                serve(new Bench.Trial("auto", "channels: 2, modes: 20, visit: 10000", 500_000, 1_000_000), ""));
        tenfold.forEach((what, figures) -> row(
                "`auto` at ten times the " + what + " | %.1f times the time per sample | heap %.1f against %.1f MB",
                number(figures, "cpuPerSample") / number(base, "cpuPerSample"),
                number(figures, "heap") / 1e6,
                number(base, "heap") / 1e6));
    }

    private void delays() throws IOException, InterruptedException {
        Properties paced = serve(new Bench.Trial("auto", "visit: 500, rate: 20000", 100_000, 400_000), "");
        row(
                "from sample to event | median %.1f ms, 99th percentile %.1f ms | %.0f events at 20,000 samples/s",
                number(paced, "medianDelay") / 1e6, number(paced, "slowDelay") / 1e6, number(paced, "events"));
        for (int keys : new int[] {1, 100}) {
            String source = (keys == 1 ? "" : MANY_KEYS + keys + ", ") + "visit: 1000, turn: 1, rate: 50000";
            Properties swapped = serve(new Bench.Trial("auto", source, 250_000, 550_000), "mw:swap p detector emc");
            row(
                    "a swap from `auto` to `emc`, keys: " + keys
                            + " | a pause of %.0f ms | the longest time without output",
                    number(swapped, "longestPause") / 1e6);
        }
    }

    private Properties serve(Bench.Trial trial, String shellCommand) throws IOException, InterruptedException {
        return bench.serve(trial, 2, shellCommand).orElseThrow();
    }

    private double figure(Bench.Trial trial, int cores, String name) throws IOException, InterruptedException {
        return number(bench.serve(trial, cores, "").orElseThrow(), name);
    }

    private static double number(Properties figures, String name) {
        return Double.parseDouble(figures.getProperty(name));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the formats are put together from titles
    private static void row(String format, Object... figures) {
        System.out.println("| " + String.format(Locale.ROOT, format, figures) + " |");
    }
}
