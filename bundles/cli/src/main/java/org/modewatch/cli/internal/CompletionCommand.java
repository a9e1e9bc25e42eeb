package org.modewatch.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.plugin.Kind;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

@Command(
        name = "completion",
        description = "Print a script that makes Tab complete commands, options and plugins in bash or zsh.",
        footer = "%nUse it with: source <(modewatch completion)")
final class CompletionCommand extends Subcommand {
    private final CommandLine root;

    CompletionCommand(Host host, CommandLine root) {
        super(host);
        this.root = root;
    }

    @Override
    protected void run() {
        for (Kind<?> kind : List.of(Kind.DETECTOR, Kind.SYMBOLIZER, Kind.METRIC, Kind.METACHANGE)) {
            // A third party's names become part of a script, so only plain ones are offered.
            List<String> names = catalog().names(kind).stream()
                    .filter(name -> name.matches("[\\w.-]+"))
                    .toList();
            root.getSubcommands()
                    .values()
                    .forEach(command -> offer(command.getCommandSpec(), "--" + kind.name(), names));
        }
        for (CommandLine command : root.getSubcommands().values()) {
            offerListedValues(command.getCommandSpec());
            offerFiles(command.getCommandSpec());
        }
        out().print(AutoComplete.bash(root.getCommandName(), root));
    }

    /** Takes them from a label such as "table|csv", which has them in lower case. */
    private static void offerListedValues(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.paramLabel().contains("|")) {
                offer(command, option.longestName(), List.of(option.paramLabel().split("\\|", -1)));
            }
        }
    }

    /** Recordings are taken as texts, since "-" is one of them, and only a path would be completed. */
    private static void offerFiles(CommandSpec command) {
        for (PositionalParamSpec files : List.copyOf(command.positionalParameters())) {
            if (files.paramLabel().equals("FILE")) {
                command.remove(files)
                        .addPositional(PositionalParamSpec.builder()
                                .index("0..*")
                                .type(Path[].class)
                                .build());
            }
        }
    }

    private static void offer(CommandSpec command, String name, List<String> values) {
        OptionSpec option = command.findOption(name);
        if (option != null) {
            // The script names its variables after the labels, so each list needs another.
            command.remove(option)
                    .addOption(option.toBuilder()
                            .paramLabel(name)
                            .completionCandidates(values)
                            .build());
        }
    }
}
