package org.modewatch.format.csv.internal;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/**
 * What the user has settled. Null stands for what is to be detected.
 *
 * @param headerLine the header's line from 1, or {@link #FIND_HEADER} or {@link #NO_HEADER}
 */
record Options(
        @Nullable Delimiter delimiter,
        @Nullable Mark decimal,
        @Nullable Charset encoding,
        int headerLine) {
    static final int FIND_HEADER = 0;
    static final int NO_HEADER = -1;

    static Options parse(String delimiter, String decimal, String encoding, String header) {
        return new Options(delimiter(delimiter), decimal(decimal), encoding(encoding), headerLine(header));
    }

    private static @Nullable Delimiter delimiter(String setting) {
        return switch (setting) {
            case "auto" -> null;
            case "comma" -> Delimiter.COMMA;
            case "semicolon" -> Delimiter.SEMICOLON;
            case "pipe" -> Delimiter.PIPE;
            case "tab", "\\t", "\t" -> Delimiter.TAB;
            case "space" -> Delimiter.SPACES;
            case "none" -> Delimiter.NONE;
            default -> {
                if (!setting.matches("[ -~&&[^\"]]")) {
                    throw invalid(
                            "delimiter",
                            "auto, comma, semicolon, tab, pipe, space, none or one ASCII character other than a quote",
                            setting);
                }
                yield new Delimiter(setting.charAt(0));
            }
        };
    }

    private static @Nullable Mark decimal(String setting) {
        return switch (setting) {
            case "auto" -> null;
            case "point", "." -> Mark.POINT;
            case "comma", "," -> Mark.COMMA;
            default -> throw invalid("decimal", "auto, point or comma", setting);
        };
    }

    private static @Nullable Charset encoding(String setting) {
        try {
            return setting.equals("auto") ? null : Charset.forName(setting);
        } catch (IllegalArgumentException e) {
            throw invalid("encoding", "auto or a character set such as windows-1251 or Shift_JIS", setting);
        }
    }

    private static int headerLine(String setting) {
        if (setting.matches("[1-9][0-9]{0,8}")) {
            return Integer.parseInt(setting);
        }
        return switch (setting) {
            case "auto" -> FIND_HEADER;
            case "none" -> NO_HEADER;
            default -> throw invalid("header", "auto, none or a line number from 1", setting);
        };
    }

    private static BadInputException invalid(String key, String allowed, String given) {
        return new BadInputException(key + " must be " + allowed + ", not '" + given + "'");
    }
}
