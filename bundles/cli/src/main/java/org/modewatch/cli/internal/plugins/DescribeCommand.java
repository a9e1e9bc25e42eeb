package org.modewatch.cli.internal.plugins;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.EventFilter;
import org.modewatch.engine.input.InputOptions;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Setting;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.stream.Fit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Explain a plugin and its settings.")
public final class DescribeCommand extends Subcommand {
    private static final int WIDTH = 100;

    @Parameters(paramLabel = "NAME", description = "A name from 'modewatch list'.")
    private String name = "";

    public DescribeCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() {
        List<Plugin<?>> plugins = Kind.ALL.stream()
                .<Plugin<?>>flatMap(kind -> catalog().find(kind, name).stream())
                .toList();
        if (plugins.isEmpty()) {
            List<String> names = Kind.ALL.stream()
                    .flatMap(kind -> catalog().names(kind).stream())
                    .distinct()
                    .sorted()
                    .toList();
            throw new BadInputException(Spelling.unknown("plugin", name, names));
        }
        plugins.forEach(this::describe);
    }

    private void describe(Plugin<?> plugin) {
        out().println(plugin + " " + plugin.version());
        wrap(2, plugin.schema().description());
        if (plugin.factory() instanceof DetectorFactory detector) {
            Fit fit = new Fit(catalog(), catalog().get(Kind.DETECTOR, name));
            detector.symbolizer().ifPresent(usual -> wrap(2, choices("Symbolizers", fit.symbolizers(), usual)));
            detector.comparison().ifPresent(usual -> wrap(2, choices("Metrics", fit.metrics(), usual.metric())));
        }
        plugin.schema().settings().forEach(this::describe);
        if (plugin.kind().equals(Kind.SOURCE)) {
            InputOptions.schema().settings().forEach(this::describe);
        } else if (plugin.kind().equals(Kind.SINK)) {
            EventFilter.schema().settings().forEach(this::describe);
        }
        out().println();
    }

    private void describe(Setting setting) {
        String fallback = setting.fallback();
        String given = fallback == null ? "; required" : fallback.isEmpty() ? "" : "; default " + fallback;
        out().println();
        out().println("  " + setting.key() + ": " + setting.allowed() + given);
        wrap(6, setting.description());
    }

    private static String choices(String title, List<String> names, String usual) {
        return names.stream()
                .map(name -> name.equals(usual) ? name + " (default)" : name)
                .collect(joining(", ", title + ": ", "."));
    }

    private void wrap(int indent, String text) {
        TextTable paragraph = TextTable.forColumns(
                CommandLine.Help.defaultColorScheme(Ansi.OFF), new Column(WIDTH, indent, Column.Overflow.WRAP));
        paragraph.indentWrappedLines = 0;
        paragraph.addRowValues(text);
        out().print(paragraph);
    }
}
