package org.modewatch.shell.internal;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.modewatch.api.BadInputException;
import org.modewatch.output.Table;

/** Explains the mw: commands, and leaves the others to Felix. */
record Help(List<Command> commands) implements Function {
    private static final Map<String, String> BASICS = new TreeMap<>(Map.of(
            "help", "help [COMMAND] lists the commands, or explains one.",
            "grep",
                    "COMMAND | grep [-i] [-v] PATTERN keeps the lines that match; -i ignores case, -v keeps the others.",
            "echo", "echo WORD... prints its words.",
            "exit", "exit, or Ctrl-D, leaves the shell. The service goes on."));

    @Override
    public Object execute(CommandSession session, List<Object> words) throws Exception {
        if (words.isEmpty()) {
            return overview(session);
        }
        String name = String.valueOf(words.get(0));
        for (Command command : commands) {
            if (name.equals(command.fullName()) || name.equals(command.name())) {
                return command.synopsis() + "\n\n" + (command.summary() + "\n" + command.details()).indent(2);
            }
        }
        if (Commands.known(session).stream().noneMatch(known -> known.equals(name) || known.endsWith(":" + name))) {
            throw new BadInputException(Commands.unknown(name, session));
        }
        String basic = BASICS.get(name.substring(name.indexOf(':') + 1));
        return basic != null
                ? basic
                : ((Function) session.get("felix:help")).execute(session, new ArrayList<>(List.of(name)));
    }

    private String overview(CommandSession session) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        Table table = new Table("ll");
        commands.forEach(command -> table.row(command.fullName(), command.summary()));
        table.print(out);
        out.println();
        BASICS.values().forEach(out::println);
        out.println(Commands.known(session).stream()
                .filter(name -> name.startsWith("felix:") && !name.equals("felix:help"))
                .map(name -> name.substring(name.indexOf(':') + 1))
                .collect(joining(" ", "Felix's own: ", "")));
        return text.toString();
    }
}
