package org.modewatch.engine.config;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Keeps passwords out of status, logs and messages. */
public final class Secrets {
    private static final String HIDDEN = "***";
    private static final Pattern SECRET_KEY = Pattern.compile("(?i).*(password|secret|token).*");
    private static final Pattern IN_URL =
            Pattern.compile("(?i)((?:password|secret|token)=)[^&;]*|(://[^/:@]*:)[^/]*(?=@)");

    private Secrets() {}

    /** Returns a setting's value as it may be shown. */
    public static String shown(String key, String value) {
        return SECRET_KEY.matcher(key).matches()
                ? HIDDEN
                : IN_URL.matcher(value).replaceAll("$1$2" + HIDDEN);
    }

    /** Returns a plugin's name and settings as they may be shown, such as "emc order=2". */
    public static String shown(String plugin, Map<String, String> settings) {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .map(setting -> " " + setting.getKey() + "=" + shown(setting.getKey(), setting.getValue()))
                        .collect(joining("", plugin, ""));
    }
}
