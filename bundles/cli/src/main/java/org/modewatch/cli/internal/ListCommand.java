package org.modewatch.cli.internal;

import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.output.Table;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the installed plugins.")
final class ListCommand extends Subcommand {
    ListCommand(Host host) {
        super(host);
    }

    @Override
    void run() {
        Table table = new Table("lll").row("kind", "name", "what it does");
        for (Kind<?> kind : Kind.ALL) {
            for (Plugin<?> plugin : catalog().all(kind)) {
                table.row(
                        kind.name(),
                        plugin.name(),
                        plugin.schema().description().split("(?<=\\.) ", 2)[0]);
            }
        }
        table.print(out());
    }
}
