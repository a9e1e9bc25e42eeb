package org.modewatch.engine.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.FormatFactory;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.cell.Missing;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.input.cell.Spans;
import org.modewatch.engine.input.cell.TimeFormat;
import org.modewatch.engine.input.message.MessageDecoder;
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
        @AttributeDefinition(description = "The columns or tags to analyse. Left out: all that hold measurements.")
        String[] columns() default {};

        @AttributeDefinition(description = "Columns or tags to leave out. Write NAME? for one that need not be there.")
        String[] ignore() default {};

        @AttributeDefinition(
                description = "The column of times, or DATE,TIME for two. Left out: found by name or content.")
        String time() default "";

        @AttributeDefinition(
                description = "The order of dates such as 01/02/2026, or the unit of times that are numbers.")
        TimeFormat timeFormat() default TimeFormat.AUTO;

        @AttributeDefinition(description = "The zone of times that name none, such as Europe/Berlin or +01:00.")
        String zone() default "UTC";

        @AttributeDefinition(description = "The column that says which machine a row is from. Each gets its own modes.")
        String key() default "";

        @AttributeDefinition(description = "In a table with one reading per row, the column that names the channel.")
        String tagColumn() default "";

        @AttributeDefinition(description = "In a table with one reading per row, the column that holds its value.")
        String valueColumn() default "";

        @AttributeDefinition(description = "Further numbers or words that mean a missing value, such as -9999.")
        String[] missing() default {};

        @AttributeDefinition(
                description = "The time between samples, such as 1s or 5min. Readings within it are averaged.")
        String resample() default "";

        @AttributeDefinition(
                description = "The format's name. Left out: by the ending of the file's name, or else csv.")
        String format() default "";
    }

    private static final String USUAL_FORMAT = "csv";

    private final Catalog catalog;
    private final StageConfig source;
    private final String format;
    private final Choices choices;

    private InputOptions(Catalog catalog, StageConfig source, String format, Choices choices) {
        this.catalog = catalog;
        this.source = source;
        this.format = format;
        this.choices = choices;
    }

    /** Reads the options from among the settings of a source. */
    public static InputOptions of(Catalog catalog, StageConfig source) {
        Config config = Settings.of(source.valuesFor(schema())).as(Config.class);
        try {
            return new InputOptions(catalog, source, config.format(), choices(config));
        } catch (BadInputException e) {
            throw source.locate(e);
        }
    }

    /** Returns the settings that every source takes. */
    public static Schema schema() {
        return Schema.of(InputOptions.class);
    }

    /** Checks that each setting is one of these, of the source's {@code own}, or of a format that may be used. */
    public void check(Plugin<?> own) {
        Set<String> keys = new TreeSet<>(schema().keys());
        keys.addAll(own.schema().keys());
        boolean allKnown =
                source.values().keySet().stream().allMatch(key -> keys.contains(key) || key.equals(StageConfig.TYPE));
        List<Plugin<FormatFactory>> formats = !format.isEmpty()
                ? List.of(chosenFormat())
                : allKnown ? List.of() : catalog.all(Kind.FORMAT); // which loads every format, and takes its time
        for (Plugin<FormatFactory> candidate : formats) {
            source.valuesFor(candidate.schema());
            keys.addAll(candidate.schema().keys());
        }
        source.checkKeys(own.toString(), keys);
    }

    /** Returns options that read just these channels, in this order, as one machine. */
    public InputOptions only(List<String> channels) {
        return new InputOptions(catalog, source, format, choices.only(List.copyOf(channels)));
    }

    /** Returns the decoder for a source of messages. */
    public MessageDecoder decoder() {
        boolean json = format.isEmpty() || format.equals("json");
        return new MessageDecoder(
                choices, json ? Optional.empty() : Optional.of(formatFor("").create(FormatFactory::create)));
    }

    Choices choices() {
        return choices;
    }

    Stage<FormatFactory> formatFor(String name) {
        Plugin<FormatFactory> plugin = format.isEmpty() ? formatByEnding(name) : chosenFormat();
        return new Stage<>(plugin, source.valuesFor(plugin.schema()), source);
    }

    private Plugin<FormatFactory> chosenFormat() {
        try {
            return catalog.get(Kind.FORMAT, format);
        } catch (BadInputException e) {
            throw source.locate(e);
        }
    }

    /** Asks the likely formats first, so that the others need not be loaded. */
    private Plugin<FormatFactory> formatByEnding(String name) {
        Matcher dot = Pattern.compile("\\.(\\w+?)(\\.gz)?$").matcher(name.toLowerCase(Locale.ROOT));
        Plugin<FormatFactory> usual = catalog.get(Kind.FORMAT, USUAL_FORMAT);
        if (!dot.find()) {
            return usual;
        }
        String ending = dot.group(1);
        Predicate<Plugin<FormatFactory>> reads =
                plugin -> plugin.factory().extensions().contains(ending);
        return Optional.of(usual)
                .filter(reads)
                .or(() -> catalog.find(Kind.FORMAT, ending).filter(reads))
                .or(() -> catalog.all(Kind.FORMAT).stream().filter(reads).findFirst())
                .orElse(usual);
    }

    static Choices choices(Config config) {
        long resample = Spans.parse(config.resample());
        if (resample <= 0 && !config.resample().isEmpty()) {
            throw new BadInputException(
                    "resample must be a time such as 100ms, 1s, 5min or 1h, not " + Phrases.quote(config.resample()));
        }
        return new Choices(
                List.of(config.columns()),
                List.of(config.ignore()),
                config.time(),
                config.key(),
                config.tagColumn(),
                config.valueColumn(),
                new Missing(List.of(config.missing())),
                config.timeFormat(),
                zone(config.zone()),
                resample);
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name).normalized();
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "zone must be a region such as Europe/Berlin, or an offset such as +01:00, not "
                            + Phrases.quote(name),
                    e);
        }
    }
}
