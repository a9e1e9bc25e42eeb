package org.modewatch.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.service.Home;
import org.modewatch.output.Terminal;
import org.modewatch.shell.internal.Wire.Message;
import org.modewatch.shell.internal.Wire.Purpose;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service's side of one client's visit: a Gogo session, and the answers to its requests. */
final class Conversation {
    /** Session variables that the commands read or set. */
    static final String USER = ".modewatch.user";

    static final String HOME = ".modewatch.home";
    static final String LEAVING = ".modewatch.leaving";

    private static final Logger LOG = LoggerFactory.getLogger(Conversation.class);
    private static final String PIPE_FAULT = "pipe-exception";
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private final Wire wire;
    private final Completions completions;
    private final CommandSession session;

    Conversation(Wire wire, CommandProcessor gogo, Home home, Completions completions) {
        this.wire = wire;
        this.completions = completions;
        session = gogo.createSession(InputStream.nullInputStream(), wire.stream(Purpose.OUT), wire.stream(Purpose.ERR));
        session.put(USER, wire.peer());
        session.put(HOME, home);
        session.put("SCOPE", Commands.SCOPE + ":" + Basics.SCOPE + ":*");
        session.put(CommandSession.OPTION_NO_GLOB, true);
    }

    void run() throws IOException {
        try (session) {
            while (session.get(LEAVING) == null) {
                answer(wire.receive());
            }
        }
    }

    private void answer(Message request) throws IOException {
        String text = request.text();
        switch (request.purpose()) {
            case DIRECTORY -> {
                session.currentDir(Path.of(text));
                session.put("_cwd", new File(text)); // where Felix's own commands look
            }
            case COMMAND -> {
                int status = execute(text);
                wire.send(session.get(LEAVING) == null ? Purpose.STATUS : Purpose.BYE, String.valueOf(status));
            }
            case COMPLETE ->
                wire.send(
                        Purpose.COMPLETE,
                        String.join("\n", completions.after(text.lines().toList(), Commands.known(session))));
            default -> throw new IOException("a client cannot send " + request.purpose());
        }
    }

    private int execute(String line) throws IOException {
        try {
            session.put(PIPE_FAULT, null);
            Object result = session.execute(Literals.protect(line, session::put));
            if (result != null) {
                String text =
                        session.format(result, Converter.INSPECT).toString().stripTrailing();
                wire.stream(Purpose.OUT).write((text.isEmpty() ? "" : text + "\n").getBytes(UTF_8));
            }
            // Gogo has printed the faults of all but the last command of a pipe.
            return session.get(PIPE_FAULT) instanceof Exception pipe ? status(pipe.getSuppressed()[0]) : 0;
        } catch (Exception fault) {
            int status = status(fault);
            if (status == FAILURE && fault instanceof RuntimeException && !(fault instanceof UncheckedIOException)) {
                LOG.warn("A shell command failed", fault);
            }
            wire.stream(Purpose.ERR).write(("modewatch: " + Terminal.safe(describe(fault)) + "\n").getBytes(UTF_8));
            return status;
        }
    }

    private String describe(Exception fault) {
        if (fault instanceof CommandNotFoundException unknown) {
            return Commands.unknown(unknown.getCommand(), session);
        }
        if (fitsNoMethod(fault)) {
            return "the arguments do not fit, or name no bundle; see 'help COMMAND' and 'lb'. " + fault.getMessage();
        }
        return isSyntax(fault) ? "cannot make sense of the command: " + fault.getMessage() : Faults.describe(fault);
    }

    private static int status(Throwable thrown) {
        Throwable fault = thrown instanceof UncheckedIOException ? thrown.getCause() : thrown;
        boolean usersFault = fault instanceof BadInputException
                || fault instanceof FileSystemException
                || fault instanceof CommandNotFoundException
                || isSyntax(thrown)
                || fitsNoMethod(thrown);
        return usersFault ? BAD_INPUT : FAILURE;
    }

    private static boolean isSyntax(Throwable fault) {
        return fault instanceof SyntaxError || fault.getCause() instanceof SyntaxError;
    }

    /** Gogo has no type of exception for this. */
    private static boolean fitsNoMethod(Throwable fault) {
        return String.valueOf(fault.getMessage()).startsWith("Cannot coerce");
    }
}
