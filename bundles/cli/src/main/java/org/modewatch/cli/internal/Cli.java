package org.modewatch.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.function.ToIntFunction;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.detect.DemoCommand;
import org.modewatch.cli.internal.detect.DetectCommand;
import org.modewatch.cli.internal.detect.InspectCommand;
import org.modewatch.cli.internal.evaluate.EvaluateCommand;
import org.modewatch.cli.internal.evaluate.SimulateCommand;
import org.modewatch.cli.internal.evaluate.TuneCommand;
import org.modewatch.cli.internal.plugins.DescribeCommand;
import org.modewatch.cli.internal.plugins.ListCommand;
import org.modewatch.cli.internal.plugins.NewCommand;
import org.modewatch.cli.internal.service.CheckCommand;
import org.modewatch.cli.internal.service.RunCommand;
import org.modewatch.cli.internal.service.ShellCommand;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.output.Terminal;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The service that the launcher calls: it takes the arguments and returns the exit status. */
@Component(property = "modewatch.main=true")
public final class Cli implements ToIntFunction<String[]> {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    private final Host host;

    @Activate
    public Cli(BundleContext context, @Reference Catalog catalog) {
        host = new Host(context, catalog);
    }

    @Override
    public int applyAsInt(String[] arguments) {
        CommandLine commands = new CommandLine(new Modewatch());
        commands.addSubcommand(new DemoCommand(host))
                .addSubcommand(new DetectCommand(host))
                .addSubcommand(new InspectCommand(host))
                .addSubcommand(new RunCommand(host))
                .addSubcommand(new CheckCommand(host))
                .addSubcommand(new ShellCommand(host))
                .addSubcommand(new ListCommand(host))
                .addSubcommand(new DescribeCommand(host))
                .addSubcommand(new EvaluateCommand(host))
                .addSubcommand(new TuneCommand(host))
                .addSubcommand(new SimulateCommand(host))
                .addSubcommand(new NewCommand(host))
                .addSubcommand(new CompletionCommand(host, commands))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpAutoWidth(Host.hasTerminal())
                .setOut(new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8))))
                .setErr(new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true))
                .setParameterExceptionHandler((fault, unused) -> misuse(fault))
                .setExecutionExceptionHandler((fault, command, unused) -> failure(fault, command));
        commands.getCommandSpec()
                .version("modewatch " + host.context().getBundle().getVersion());
        try {
            return commands.execute(arguments);
        } finally {
            commands.getOut().flush();
        }
    }

    private static int misuse(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        String guess = fault instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "; did you mean " + unmatched.getSuggestions().get(0) + "?"
                : ".";
        complain(
                command,
                fault.getMessage() + guess + " See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception thrown, CommandLine command) {
        Exception fault =
                thrown instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : thrown;
        complain(command, Faults.describe(fault));
        if (fault instanceof BadInputException || fault instanceof FileSystemException) {
            return BAD_INPUT;
        }
        if (!(fault instanceof IOException)) {
            LoggerFactory.getLogger(Cli.class).error("This is a fault in modewatch or in a plugin", fault);
        }
        return FAILURE;
    }

    private static void complain(CommandLine command, String message) {
        command.getOut().flush();
        command.getErr().println("modewatch: " + Terminal.safe(message));
    }

    @Command(
            name = "modewatch",
            description = "Finds the operating modes of machines in sensor data, live and without labels.",
            mixinStandardHelpOptions = true,
            synopsisSubcommandLabel = "COMMAND",
            footer = "%nStart with 'modewatch demo'. 'modewatch COMMAND --help' explains a command.")
    private static final class Modewatch implements Runnable {

        @Override
        public void run() {
            throw new BadInputException(
                    "a command is needed, such as 'demo' or 'detect FILE'. See 'modewatch --help'.");
        }
    }
}
