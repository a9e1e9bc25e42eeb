package org.modewatch.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Pipeline;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Registers the commands with Gogo, so that they work in any of its consoles. */
@Component(service = Commands.class, immediate = true)
public final class Commands {
    static final String SCOPE = "mw";

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Pipeline> pipelines = new CopyOnWriteArrayList<>();

    private final List<Command> all = Stream.of(
                    StatusCommands.ALL, ModeCommands.ALL, StageCommands.ALL, List.of(Backup.COMMAND))
            .flatMap(List::stream)
            .toList();
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private final BundleContext context;
    private final Plant plant;

    @Activate
    public Commands(BundleContext context, @Reference Catalog catalog) {
        this.context = context;
        plant = new Plant(() -> pipelines, catalog);
        all.forEach(command -> register(SCOPE, command.name(), (session, words) -> run(command, session, words)));
        register(SCOPE, "help", new Help(all));
        register(Basics.SCOPE, "grep", (session, words) -> Basics.grep(text(words)));
        register(Basics.SCOPE, "echo", (session, words) -> String.join(" ", text(words)));
        register(Basics.SCOPE, "exit", (session, words) -> session.put(Conversation.LEAVING, true));
        registrations.add(context.registerService(Converter.class, new BundleConverter(context), null));
    }

    @Deactivate
    void unregister() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    Completions completions() {
        return new Completions(all, plant);
    }

    /** Returns every command that the session knows, as SCOPE:NAME, sorted. */
    static List<String> known(CommandSession session) {
        return ((Set<?>) session.get(".commands"))
                .stream().map(String::valueOf).sorted().toList();
    }

    /** Words the answer to a command that does not exist. */
    static String unknown(String name, CommandSession session) {
        List<String> names = known(session).stream()
                .map(known -> name.contains(":") ? known : known.substring(known.indexOf(':') + 1))
                .toList();
        return Spelling.unknown("command", name, names).replaceFirst(" Known: .*", " 'help' lists the commands.");
    }

    /** Returns the standard output of the running command, which may be a pipe. */
    static PrintWriter output() {
        return new PrintWriter(Process.Utils.current().out(), false, UTF_8);
    }

    /** A {@link Function}, unlike a method, gets its words before Gogo makes a number of {@code 007}. */
    private void register(String scope, String name, Function function) {
        Map<String, String> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, name);
        registrations.add(context.registerService(Function.class, function, FrameworkUtil.asDictionary(properties)));
    }

    private @Nullable Object run(Command command, CommandSession session, List<Object> words) throws Exception {
        StringWriter answer = new StringWriter();
        Call call = new Call(
                plant,
                Arguments.parse(command, text(words)),
                Objects.toString(session.get(Conversation.USER), System.getProperty("user.name")),
                session.currentDir(),
                (Home) session.get(Conversation.HOME),
                new PrintWriter(answer));
        try {
            return Threads.call("modewatch-" + command.name(), () -> {
                        command.action().run(call);
                        return null;
                    })
                    .get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        } finally {
            output().append(answer.getBuffer()).flush();
        }
    }

    private static List<String> text(List<Object> words) {
        if (words.stream().anyMatch(Objects::isNull)) {
            throw new BadInputException("a variable is not set; put quotes around a word that starts with $");
        }
        return words.stream().map(String::valueOf).toList();
    }
}
