package org.modewatch.engine.plugin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;

/**
 * What a plugin says of itself in its Metatype annotation.
 *
 * @param description a sentence or two on what the plugin does
 * @param settings sorted by key
 */
public record Schema(String description, List<Setting> settings) {
    /** Tied to the class, so that an entry goes when its bundle does. */
    private static final ClassValue<Schema> BY_OWNER = new ClassValue<>() {
        @Override
        protected Schema computeValue(Class<?> owner) {
            return Arrays.stream(owner.getDeclaredClasses())
                    .filter(Class::isAnnotation)
                    .findFirst()
                    .map(Schema::read)
                    .orElse(new Schema("", List.of()));
        }
    };

    /** Returns the schema declared by the annotation that is nested in {@code owner}. */
    public static Schema of(Class<?> owner) {
        return BY_OWNER.get(owner);
    }

    /** Returns the setting with that key. */
    public Optional<Setting> find(String key) {
        return settings.stream().filter(setting -> setting.key().equals(key)).findFirst();
    }

    /** Returns the keys of all settings. */
    public List<String> keys() {
        return settings.stream().map(Setting::key).toList();
    }

    // The Metatype service has no getters for min and max, so the XML that bnd made from the annotation is read.
    private static Schema read(Class<?> annotation) {
        URL xml = annotation.getResource("/OSGI-INF/metatype/" + annotation.getName() + ".xml");
        if (xml == null) {
            throw new IllegalStateException(annotation.getName() + " was not built with @ObjectClassDefinition");
        }
        try {
            OCD definition = (OCD)
                    new MetaDataReader().parse(xml).getObjectClassDefinitions().get(annotation.getName());
            List<Setting> settings = Arrays.stream(annotation.getDeclaredMethods())
                    .sorted(Comparator.comparing(Method::getName))
                    .map(element -> setting(element, requireNonNull(definition)))
                    .toList();
            return new Schema(Objects.toString(requireNonNull(definition).getDescription(), ""), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Setting setting(Method element, OCD definition) {
        AD attribute = (AD) definition.getAttributeDefinitions().get(element.getName());
        if (attribute == null) {
            throw new IllegalStateException(
                    "Metatype renames " + element + "; call a setting neither 'value' nor anything with _ or $");
        }
        Object fallback = element.getDefaultValue();
        return new Setting(
                element.getName(),
                Objects.toString(attribute.getDescription(), ""),
                element.getReturnType(),
                fallback == null ? null : Setting.text(fallback),
                attribute.getMin() == null ? null : new BigDecimal(attribute.getMin()),
                attribute.getMax() == null ? null : new BigDecimal(attribute.getMax()));
    }
}
