package org.modewatch.engine.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Schema;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** How a source's rows become samples: the settings that every source takes beside its own, and its format's. */
public final class InputOptions {
    @ObjectClassDefinition(name = "Input", description = "Settings that every source takes.")
    @interface Config {
        @AttributeDefinition(
                description = "The columns to analyse. Left out: all but the time, the key and the ignored.")
        String[] columns() default {};

        @AttributeDefinition(description = "Columns to leave out. Write NAME? for one that need not be there.")
        String[] ignore() default {};

        @AttributeDefinition(
                description = "The column of times. Left out: one named time, timestamp, datetime or date.")
        String time() default "";

        @AttributeDefinition(description = "The column that says which machine a row is from. Each gets its own modes.")
        String key() default "";

        @AttributeDefinition(
                description = "The format's name. Left out: by the ending of the file's name, or else csv.")
        String format() default "";
    }

    private static final String USUAL_FORMAT = "csv";

    private final Catalog catalog;
    private final StageConfig source;
    private final Config config;
    private final List<String> only;

    /** Reads the options from among the settings of a source. */
    public InputOptions(Catalog catalog, StageConfig source) {
        this(catalog, source, List.of());
    }

    private InputOptions(Catalog catalog, StageConfig source, List<String> only) {
        this.catalog = catalog;
        this.source = source;
        this.only = only;
        config = Settings.of(source.valuesFor(schema())).as(Config.class);
    }

    /** Returns the settings that every source takes. */
    public static Schema schema() {
        return Schema.of(InputOptions.class);
    }

    /** Checks the settings of the formats that may be used, and returns their keys together with those above. */
    public Set<String> keys() {
        Set<String> keys = new TreeSet<>(schema().keys());
        List<Plugin<FormatFactory>> formats =
                config.format().isEmpty() ? catalog.all(Kind.FORMAT) : List.of(chosenFormat());
        for (Plugin<FormatFactory> format : formats) {
            source.valuesFor(format.schema());
            keys.addAll(format.schema().keys());
        }
        return keys;
    }

    /** Returns options that read just these channels, in this order, and no time or key. */
    public InputOptions only(List<String> channels) {
        return new InputOptions(catalog, source, List.copyOf(channels));
    }

    Layout layout(List<String> header) {
        List<String> names = header.stream().map(String::strip).toList();
        return only.isEmpty() ? Layout.of(names, config) : Layout.ofChannels(names, only);
    }

    Format formatFor(String name) {
        Plugin<FormatFactory> format = config.format().isEmpty() ? formatByEnding(name) : chosenFormat();
        return new Stage<>(format, source.valuesFor(format.schema()), source).create(FormatFactory::create);
    }

    private Plugin<FormatFactory> chosenFormat() {
        try {
            return catalog.get(Kind.FORMAT, config.format());
        } catch (BadInputException e) {
            throw source.locate(e);
        }
    }

    private Plugin<FormatFactory> formatByEnding(String name) {
        String unpacked = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return catalog.all(Kind.FORMAT).stream()
                .filter(format ->
                        format.factory().extensions().stream().anyMatch(ending -> unpacked.endsWith("." + ending)))
                .findFirst()
                .orElseGet(() -> catalog.get(Kind.FORMAT, USUAL_FORMAT));
    }
}
