package org.modewatch.engine.plugin;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Words the answer to a name that is not known. */
public final class Spelling {
    private static final int MOST_CHOICES_SHOWN = 30;

    private Spelling() {}

    /** Returns a message that says {@code given} is no known {@code what}, with the likely meaning and the choices. */
    public static String unknown(String what, String given, Collection<String> known) {
        String guess = known.stream()
                .min(Comparator.comparingInt(name -> edits(given, name)))
                .filter(name -> edits(given, name) <= Math.max(1, (name.length() + 1) / 3))
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(".");
        String choices = known.stream().limit(MOST_CHOICES_SHOWN).collect(joining(", "))
                + (known.size() > MOST_CHOICES_SHOWN ? ", ..." : "");
        return "unknown " + what + " '" + given + "'" + guess
                + (known.isEmpty() ? " There are none." : " Known: " + choices);
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours, ignoring case. */
    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substituted = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substituted, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
