package org.modewatch.shell.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** The words after a command, with the options taken out from wherever they stood. */
record Arguments(
        List<String> words, Set<String> flags, @Nullable String key) {
    static final String KEY = "--key";

    static Arguments parse(Command command, List<String> given) {
        List<String> words = new ArrayList<>();
        Set<String> flags = new HashSet<>();
        String key = null;
        for (Iterator<String> rest = given.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(words::add);
            } else if (!word.startsWith("--")) {
                words.add(word);
            } else if (word.startsWith(KEY + "=") && command.options().contains(KEY)) {
                key = word.substring(KEY.length() + 1);
            } else if (!command.options().contains(word)) {
                throw command.misuse(
                        word.startsWith(KEY)
                                ? command.fullName() + " is not about one stream, so it takes no " + KEY
                                : "unknown option " + word);
            } else if (!word.equals(KEY)) {
                flags.add(word);
            } else if (rest.hasNext()) {
                key = rest.next();
            } else {
                throw command.misuse(KEY + " needs the key of a stream");
            }
        }
        if (!command.takes(words.size())) {
            throw command.misuse(
                    words.size() < command.parameters().size()
                            ? command.parameters().get(words.size()) + " is missing"
                            : "too many arguments; put quotes around one that has spaces");
        }
        return new Arguments(words, flags, key);
    }

    String word(int index) {
        return words.get(index);
    }

    int modeId(int index) {
        try {
            return Integer.parseInt(word(index));
        } catch (NumberFormatException e) {
            throw new BadInputException("'" + word(index) + "' is not a mode's id; mw:modes shows the ids", e);
        }
    }

    /** Returns the KEY=VALUE words from {@code first} on. A faulty one is not quoted, as it may be part of a secret. */
    Map<String, String> settings(int first) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String word : words.subList(first, words.size())) {
            int equals = word.indexOf('=');
            if (equals < 1) {
                throw new BadInputException("setting " + (settings.size() + 1) + " is not of the form KEY=VALUE");
            }
            String name = word.substring(0, equals);
            if (settings.put(name, word.substring(equals + 1)) != null) {
                throw new BadInputException("the setting '" + name + "' is given twice");
            }
        }
        return settings;
    }
}
