package org.modewatch.benchmark.papers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.pipeline.Faults;

/** Prints the figures of all papers, or of those named, as Markdown tables. */
public final class Reproduce {
    private Reproduce() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Map<String, Experiments> papers = new LinkedHashMap<>();
        papers.put("emc", new EmcExperiments());
        papers.put("density", new DensityExperiments());
        papers.put("hsdf", new HsdfExperiments());
        papers.put("streamscope", new StreamScopeExperiments());
        papers.put("metachange", new MetachangeExperiments());
        papers.put("pairings", new PairingExperiments());

        List<String> chosen = Arrays.stream(arguments).skip(1).toList();
        if (arguments.length == 0
                || !Files.isDirectory(Path.of(arguments[0]))
                || !papers.keySet().containsAll(chosen)) {
            System.err.println(
                    "usage: benchmarks/reproduce DATA_FOLDER [" + String.join("|", papers.keySet()) + "]...");
            System.exit(2);
        }
        Lab lab = new Lab(new ClassPathCatalog(), Path.of(arguments[0]));

        try {
            for (String name : chosen.isEmpty() ? papers.keySet() : chosen) {
                System.out.println("\n### " + name + "\n\n| Experiment | modewatch | Paper |\n|---|---|---|");
                for (Figure figure : requireNonNull(papers.get(name)).run(lab)) {
                    System.out.println(
                            "| " + figure.what() + " | " + figure.measured() + " | " + figure.paper() + " |");
                }
            }
        } catch (BadInputException | UncheckedIOException e) {
            System.err.println("reproduce: " + Faults.describe(e));
            System.exit(2);
        }
    }
}
