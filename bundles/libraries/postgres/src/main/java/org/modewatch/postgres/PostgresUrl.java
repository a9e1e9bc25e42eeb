package org.modewatch.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;

/**
 * A URL split into its address, which may be shown, and its parameters, which may hold secrets. The driver is given
 * them apart, because it logs a URL that it cannot parse.
 */
final class PostgresUrl {
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::[0-9]{1,5})?";
    private static final Pattern SHAPE =
            Pattern.compile("(jdbc:postgresql://" + HOST + "(?:," + HOST + ")*/[\\p{L}\\w.%$+-]*)(?:\\?(.*))?");

    private final String address;
    private final Map<String, String> parameters = new HashMap<>();

    private PostgresUrl(String address, String query) {
        this.address = address;
        for (String parameter : query.split("&", -1)) {
            String[] sides = parameter.split("=", 2);
            parameters.put(sides[0], sides.length == 1 ? "" : decode(sides[1]));
        }
    }

    static PostgresUrl parse(String url) {
        Matcher parts = SHAPE.matcher(url.strip());
        if (!parts.matches()) {
            throw malformed();
        }
        return new PostgresUrl(parts.group(1), Objects.requireNonNullElse(parts.group(2), ""));
    }

    String address() {
        return address;
    }

    Map<String, String> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    static BadInputException malformed() {
        return new BadInputException("url must look like jdbc:postgresql://HOST:PORT/DATABASE?NAME=VALUE,"
                + " with username and password as settings of their own");
    }

    private static String decode(String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException quotesTheValue) {
            throw new BadInputException("url has a stray % among its parameters; write it as %25");
        }
    }
}
