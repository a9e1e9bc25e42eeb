package org.modewatch.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.modewatch.api.output.Event.Difference;

/** Why a mode differs from the one before, in words. Channels' names are as users gave them, so not yet safe to print. */
public final class Reasons {
    private static final int MOST_PLAIN_ZEROS = 12;

    private Reasons() {}

    /** Returns such as "flow higher, vibration rougher". */
    public static String brief(List<Difference> why) {
        return why.stream().map(Reasons::brief).collect(Collectors.joining(", "));
    }

    /** Returns such as "flow higher (12.1 to 30.4), vibration rougher (0.2 to 1.5)". */
    public static String withValues(List<Difference> why) {
        return why.stream()
                .map(each -> brief(each) + " (" + number(each.from()) + " to " + number(each.to()) + ")")
                .collect(Collectors.joining(", "));
    }

    private static String brief(Difference difference) {
        boolean grew = difference.to() > difference.from();
        String how = switch (difference.aspect()) {
            case LEVEL -> grew ? "higher" : "lower";
            case SPREAD -> grew ? "rougher" : "calmer";
            case RHYTHM -> grew ? "slower" : "faster";
        };
        return difference.channel() + " " + how;
    }

    private static String number(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(digits.scale()) <= MOST_PLAIN_ZEROS ? digits.toPlainString() : digits.toString();
    }
}
