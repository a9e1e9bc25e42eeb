package org.modewatch.api;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The values that a user gave for one plugin.
 *
 * <p>A plugin declares its settings once, as an annotation nested in its factory class and marked with Metatype's
 * {@code @ObjectClassDefinition}. Defaults, help and validation come from there: by the time a factory is called,
 * unknown keys, wrong types and values outside {@code min} and {@code max} have been refused. An element without a
 * default is required. Elements may be {@code boolean}, {@code int}, {@code long}, {@code double}, {@code String}, an
 * enum, or an array of these, whose items are separated by commas.
 */
public final class Settings {
    /** No values, so every default applies. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, String> values;

    private Settings(Map<String, String> values) {
        this.values = values;
    }

    /** Returns settings that hold the given values as text. */
    public static Settings of(Map<String, ?> values) {
        Map<String, String> texts = new HashMap<>();
        values.forEach((key, value) -> texts.put(key, String.valueOf(value)));
        return new Settings(texts);
    }

    /** Returns a view in which each element of the annotation {@code type} gives its value, or else its default. */
    public <T> T as(Class<T> type) {
        Map<String, Object> elements = new HashMap<>();
        for (Method element : type.getDeclaredMethods()) {
            elements.put(element.getName(), valueOf(element));
        }
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (view, method, arguments) -> switch (method.getName()) {
                    case "annotationType" -> type;
                    case "toString" -> type.getName(); // not the values: they may be secrets
                    case "hashCode" -> System.identityHashCode(view);
                    case "equals" -> arguments != null && view == arguments[0];
                    default -> elements.get(method.getName());
                }));
    }

    private Object valueOf(Method element) {
        String text = values.get(element.getName());
        Object value = text == null ? element.getDefaultValue() : parse(text, element.getReturnType());
        if (value == null) {
            throw new BadInputException(element.getName() + " is required");
        }
        return value;
    }

    private static Object parse(String text, Class<?> type) {
        if (type.isArray()) {
            String[] items = text.isBlank() ? new String[0] : text.split(",", -1);
            Object array = Array.newInstance(type.getComponentType(), items.length);
            for (int i = 0; i < items.length; i++) {
                Array.set(array, i, parse(items[i].strip(), type.getComponentType()));
            }
            return array;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("'" + text + "' is not one of the options"));
        }
        return switch (type.getName()) {
            case "boolean" -> Boolean.valueOf(text);
            case "int" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "double" -> Double.valueOf(text);
            case "java.lang.String" -> text;
            default -> throw new IllegalStateException("a setting cannot be a " + type.getName());
        };
    }
}
