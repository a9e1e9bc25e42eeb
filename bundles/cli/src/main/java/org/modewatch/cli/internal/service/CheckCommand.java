package org.modewatch.cli.internal.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.ConfigFile;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.ServiceConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.output.Table;
import org.modewatch.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check a configuration without starting it.")
public final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "CONFIG", description = "The YAML file.")
    private Path file = Path.of("");

    @Mixin
    private HomeOption homeOption = new HomeOption();

    public CheckCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException {
        if (Files.isDirectory(homeOption.home().plugins())) {
            install(homeOption.home().plugins());
        }
        ServiceConfig config = ConfigFile.readAll(file);
        List<PipelineConfig> pipelines = config.pipelines();
        boolean clustered = config.section(ServiceConfig.CLUSTER).isPresent();
        if (clustered) {
            out().println("cluster " + host().cluster().check(config));
        }
        List<Plan> plans = pipelines.stream()
                .map(pipeline -> Plan.resolve(pipeline, catalog()))
                .toList();
        Plan.checkFiles(pipelines);
        config.section(ServiceConfig.WEB)
                .ifPresent(section -> out().println("web " + host().web().check(section, config.folder())));
        for (Plan plan : plans) {
            out().println("pipeline " + plan.config().name());
            Table table = new Table("ll");
            Map<String, Stage<?>> stages = plan.stages();
            if (clustered) {
                stages.remove("store");
            }
            stages.forEach((path, stage) -> table.row(path, stage));
            table.print(out());
        }
        out().println(Terminal.safe(file.toString()) + " is valid");
    }
}
