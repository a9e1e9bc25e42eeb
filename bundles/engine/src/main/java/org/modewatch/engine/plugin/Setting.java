package org.modewatch.engine.plugin;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a plugin, as declared.
 *
 * @param type the Java type of its value
 * @param fallback its default as a user would write it, or null if it is required
 * @param min the least number allowed, if there is one
 * @param max the greatest number allowed, if there is one
 */
public record Setting(
        String key,
        String description,
        Class<?> type,
        @Nullable String fallback,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max) {

    /** Returns whether the value is a whole number. */
    public boolean isWhole() {
        return item() == int.class || item() == long.class;
    }

    /** Returns whether the value is a number. */
    public boolean isNumber() {
        return isWhole() || item() == double.class;
    }

    /** Returns the words that are allowed, or nothing if it is not a choice. */
    public List<String> options() {
        if (item() == boolean.class) {
            return List.of("true", "false");
        }
        return item().isEnum()
                ? Arrays.stream(item().getEnumConstants()).map(Setting::text).toList()
                : List.of();
    }

    /** Says in words which values are allowed. */
    public String allowed() {
        String one;
        if (isNumber()) {
            one = (isWhole() ? "a whole number" : "a number") + range();
        } else {
            one = options().isEmpty() ? "text" : String.join(" or ", options());
        }
        return type.isArray() ? "a list, each item " + one : one;
    }

    /** Returns {@code value} in the one spelling that a plugin gets, or nothing if it is not allowed. */
    public Optional<String> normalise(String value) {
        if (!type.isArray()) {
            return normaliseItem(value);
        }
        List<Optional<String>> items = value.isBlank()
                ? List.of()
                : Arrays.stream(value.split(",", -1))
                        .map(item -> normaliseItem(item.strip()))
                        .toList();
        return items.stream().allMatch(Optional::isPresent)
                ? Optional.of(items.stream().flatMap(Optional::stream).collect(joining(",")))
                : Optional.empty();
    }

    private Optional<String> normaliseItem(String value) {
        if (isNumber()) {
            return normaliseNumber(value.strip());
        }
        return options().isEmpty()
                ? Optional.of(value)
                : options().stream()
                        .filter(value.strip().replace('_', '-')::equalsIgnoreCase)
                        .findFirst();
    }

    private Optional<String> normaliseNumber(String value) {
        try {
            BigDecimal number = new BigDecimal(value);
            if ((min != null && number.compareTo(min) < 0) || (max != null && number.compareTo(max) > 0)) {
                return Optional.empty();
            }
            if (isWhole()) {
                return Optional.of(text(item() == int.class ? number.intValueExact() : number.longValueExact()));
            }
            return Optional.of(number.doubleValue()).filter(Double::isFinite).map(Setting::text);
        } catch (NumberFormatException | ArithmeticException notSuchANumber) {
            return Optional.empty();
        }
    }

    private String range() {
        if (min == null) {
            return max == null ? "" : " up to " + max.toPlainString();
        }
        return " from " + min.toPlainString() + (max == null ? "" : " to " + max.toPlainString());
    }

    private Class<?> item() {
        return type.isArray() ? type.getComponentType() : type;
    }

    /** Spells a value as a user would write it. */
    static String text(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> text(Array.get(value, i)))
                    .collect(joining(","));
        }
        if (value instanceof Enum<?> option) {
            return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value.toString();
    }
}
