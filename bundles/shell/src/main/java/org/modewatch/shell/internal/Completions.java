package org.modewatch.shell.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.output.Terminal;

/** Says which words may come next, going by a command's usage line. */
record Completions(List<Command> commands, Plant plant) {
    private static final List<String> CANDIDATES = List.of("symbolizer", "detector", "metric");
    private static final List<String> OTHER_STAGES = List.of("metachange", "store", "sink");
    private static final Set<String> OPERATORS = Set.of("|", ";", "&&", "||");
    private static final int MOST_KEYS = 1000;

    /** Returns what may follow {@code words}, where {@code known} are the names of all commands. */
    List<String> after(List<String> words, List<String> known) {
        int start = words.size();
        while (start > 0 && !OPERATORS.contains(words.get(start - 1))) {
            start--;
        }
        List<String> statement = words.subList(start, words.size());
        if (statement.isEmpty() || statement.equals(List.of("help"))) {
            return known.stream()
                    .map(name -> name.startsWith(Commands.SCOPE + ":") && !name.endsWith(":help")
                            ? name
                            : name.substring(name.indexOf(':') + 1))
                    .distinct()
                    .toList();
        }
        try {
            return commands.stream()
                    .filter(command ->
                            List.of(command.fullName(), command.name()).contains(statement.get(0)))
                    .flatMap(command -> arguments(command, statement.subList(1, statement.size())).stream())
                    .filter(word -> word.equals(Terminal.safe(word)))
                    .toList();
        } catch (BadInputException unknownName) {
            return List.of();
        }
    }

    private List<String> arguments(Command command, List<String> words) {
        List<String> given = IntStream.range(0, words.size())
                .filter(i -> !words.get(i).startsWith("--")
                        && (i == 0 || !words.get(i - 1).equals(Arguments.KEY)))
                .mapToObj(words::get)
                .toList();
        if (!words.isEmpty() && words.get(words.size() - 1).equals(Arguments.KEY)) {
            return given.isEmpty() ? List.of() : keys(plant.pipeline(given.get(0)));
        }
        List<String> parameters = command.parameters();
        if (given.size() >= parameters.size() && !command.usage().contains("...")) {
            return command.options().stream()
                    .filter(option -> !words.contains(option))
                    .toList();
        }
        return switch (parameters.get(Math.min(given.size(), parameters.size() - 1))) {
            case "PIPELINE" -> plant.pipelineNames();
            case "[PLUGIN]" -> given.isEmpty() ? plant.pluginNames() : plugins(given.get(1));
            case "PLUGIN" -> plugins(given.get(1));
            case "STAGE" -> stages(plant.pipeline(given.get(0)));
            case "STAGE|off" ->
                Stream.concat(CANDIDATES.stream(), Stream.of("off")).toList();
            case "on|off" -> List.of("on", "off");
            case "[KEY=VALUE...]" -> settings(given.get(1), given.get(2));
            default -> List.of();
        };
    }

    private static List<String> keys(Pipeline pipeline) {
        Controls controls = pipeline.controls(System.getProperty("user.name"));
        return StatusCommands.promptly(pipeline.status(), controls::keys).orElse(List.of()).stream()
                .limit(MOST_KEYS)
                .toList();
    }

    private static List<String> stages(Pipeline pipeline) {
        Stream<String> sinks = pipeline.status().stages().keySet().stream().filter(name -> name.startsWith("sinks."));
        return Stream.of(CANDIDATES.stream(), OTHER_STAGES.stream(), sinks)
                .flatMap(names -> names)
                .toList();
    }

    private List<String> plugins(String stage) {
        return Plant.kindOf(stage).map(plant.catalog()::names).orElse(List.of());
    }

    private List<String> settings(String stage, String plugin) {
        return Plant.kindOf(stage).stream()
                .flatMap(kind -> plant.catalog().get(kind, plugin).schema().keys().stream())
                .map(key -> key + "=")
                .toList();
    }
}
