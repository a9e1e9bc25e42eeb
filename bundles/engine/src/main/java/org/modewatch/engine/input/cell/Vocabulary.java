package org.modewatch.engine.input.cell;

import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** What the words in cells mean. All methods take a word in lower case. */
public final class Vocabulary {
    private static final Pattern MISSING =
            Pattern.compile("|[-+]?(nan|inf|infinity|1[.,]#.*)|n[./]?a\\.?|nat|null|\\\\n|[-–—?*]+"
                    + "|#(n/a|na|nv|\\p{L}+[!?]|div/0!|#+)|bad([^\\p{L}].*)?|i/o timeout|no data|missing");

    /** Historians write these in place of a number, but each might also be the state of a machine. */
    private static final Pattern FAULT =
            Pattern.compile("bad.+|uncertain.*|questionable|err(or)?|invalid|none|nil|undefined"
                    + "|unknown|timeout|(over|under) ?(range|flow)|(comm|calc) ?(fail(ed|ure)?|off)|failed|scan (off|timeout)"
                    + "|shutdown|pt created|configure|not connect(ed)?|intf shut|out of serv(ice)?|unit down|(arc )?off-?line"
                    + "|no (sample|result|value)");

    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+−<>(\\p{Sc}\\s]*[.,]?\\d.*", Pattern.DOTALL);
    private static final Pattern GRADE = Pattern.compile("(good|bad|uncertain|questionable).*|192");
    private static final Pattern GOOD_GRADE = Pattern.compile("|good.*|ok|true|valid|192");

    private static final Set<String> ON = Set.of("on", "true", "yes", "open", "running", "active", "wahr", "ein");
    private static final Set<String> OFF =
            Set.of("off", "false", "no", "closed", "stopped", "inactive", "falsch", "aus");

    private Vocabulary() {}

    public static String word(String cell) {
        return cell.strip().toLowerCase(Locale.ROOT);
    }

    public static boolean isMissing(String word) {
        return MISSING.matcher(word).matches();
    }

    public static boolean isFault(String word) {
        return FAULT.matcher(word).matches();
    }

    /** Returns whether this is probably a number that could not be read, such as "12 kW", rather than a state. */
    public static boolean isNumberLike(String word) {
        return NUMBER_LIKE.matcher(word).matches();
    }

    /** Returns whether this tells a quality from a measurement that happens to be called so. */
    public static boolean isGrade(String word) {
        return GRADE.matcher(word).matches();
    }

    public static boolean isGoodGrade(String word) {
        return GOOD_GRADE.matcher(word).matches();
    }

    public static boolean isBoolean(String word) {
        return ON.contains(word) || OFF.contains(word);
    }

    /** Returns 1 for on, 0 for off, and for any other state a number from 2 to 100 that depends on its spelling alone. */
    public static double code(String word) {
        if (isBoolean(word)) {
            return ON.contains(word) ? 1 : 0;
        }
        return new SplittableRandom(word.hashCode()).nextDouble(2, 100);
    }
}
