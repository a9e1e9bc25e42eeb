package org.modewatch.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import org.apache.felix.service.command.CommandProcessor;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Shell;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gogo on a Unix socket, and the client that talks to it. */
@Component
public final class SocketShell implements Shell {
    private final CommandProcessor gogo;
    private final Commands commands;

    @Activate
    public SocketShell(@Reference CommandProcessor gogo, @Reference Commands commands) {
        this.gogo = gogo;
        this.commands = commands;
    }

    @Override
    public Closeable serve(Home home) throws IOException {
        return Server.start(
                new SocketFile(home), wire -> new Conversation(wire, gogo, home, commands.completions()).run());
    }

    @Override
    public int connect(Home home, @Nullable String command) throws IOException {
        try (Wire wire = new SocketFile(home).connect()) {
            Client client = new Client(wire, System.out, System.err);
            if (command != null) {
                return client.run(command);
            }
            if (hasTerminal()) {
                return Prompt.run(client, home);
            }
            return client.runAll(new BufferedReader(new InputStreamReader(System.in, UTF_8)));
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test; from 22 on, the console itself is asked
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
