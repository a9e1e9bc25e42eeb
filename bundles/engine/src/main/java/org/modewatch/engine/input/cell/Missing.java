package org.modewatch.engine.input.cell;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values that count as missing: the usual words, and what the user adds. */
public final class Missing {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");

    private final Set<String> words;
    private final double[] numbers;

    public Missing(List<String> declared) {
        words = declared.stream().map(Vocabulary::word).collect(Collectors.toSet());
        numbers = words.stream()
                .filter(NUMBER.asMatchPredicate())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    public boolean includes(String word) {
        return words.contains(word) || Vocabulary.isMissing(word);
    }

    public boolean includes(double value) {
        for (double number : numbers) {
            if (number == value) {
                return true;
            }
        }
        return false;
    }
}
