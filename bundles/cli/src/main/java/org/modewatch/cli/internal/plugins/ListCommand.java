package org.modewatch.cli.internal.plugins;

import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.output.Table;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the installed plugins.")
public final class ListCommand extends Subcommand {
    public ListCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() {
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
