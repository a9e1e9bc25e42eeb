package org.modewatch.engine.input.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Reading;
import org.modewatch.api.input.Rows;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.cell.Clock;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.NumericTime;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.input.cell.Spans;
import org.modewatch.engine.input.cell.Vocabulary;
import org.modewatch.engine.sample.Samples;

/** Turns messages into readings, by the same options as the columns of a file. */
public final class MessageDecoder {
    private static final List<String> TIME_NAMES = List.of("time", "timestamp", "ts", "datetime");
    private static final int LONGEST_NAME = 200;
    private static final String BARE_CHANNEL = "value";

    private final Choices choices;
    private final Optional<Format> format;

    /** Messages are JSON if no format is given. */
    public MessageDecoder(Choices choices, Optional<Format> format) {
        this.choices = choices;
        this.format = format;
    }

    /** Returns the channels that the user chose, for an {@link Assembler}. */
    public List<String> chosenChannels() {
        return choices.columns();
    }

    /** Returns the nanoseconds between samples that the user chose, or 0, for an {@link Assembler}. */
    public long step() {
        return choices.resample();
    }

    /**
     * Decodes a message, as {@link Mailbox#add} describes it.
     *
     * @throws BadInputException if any part of it cannot be used
     */
    public List<Reading> decode(String key, String channel, byte[] message) throws IOException {
        if (message.length > Mailbox.LARGEST_MESSAGE) {
            throw new BadInputException(
                    "the message is larger than the limit of " + (Mailbox.LARGEST_MESSAGE >> 20) + " MiB");
        }
        List<List<Field>> records = format.isPresent() ? records(format.get(), message) : JsonFields.of(message);
        return records.stream()
                .map(fields -> reading(key, channel, new ArrayList<>(fields)))
                .toList();
    }

    /**
     * Applies the user's choice of channels and of missing values.
     *
     * @throws BadInputException if the key, a name or the time is out of bounds
     */
    public Reading select(Reading reading) {
        checkLength("key", reading.key());
        Instant time = reading.time();
        if (time != null && Math.abs(time.getEpochSecond()) >= Long.MAX_VALUE / Spans.SECOND) {
            throw new BadInputException("the time " + time + " is not between 1678 and 2262");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        reading.values()
                .forEach((name, value) -> channel(name)
                        .ifPresent(channel -> values.put(
                                channel,
                                Double.isFinite(value) && !choices.missing().includes(value) ? value : Double.NaN)));
        return new Reading(reading.key(), time, values, reading.partial());
    }

    /** See {@link Mailbox#valueOf}. */
    public double valueOf(String text) {
        double number = Field.of("", text).number();
        String word = Vocabulary.word(text);
        return !Double.isNaN(number) || isMissing(word) ? number : Vocabulary.code(word);
    }

    private Optional<String> channel(String name) {
        checkLength("channel's name", name);
        Predicate<String> meansIt = new Field(name, "", 0)::isNamed;
        return choices.columns().isEmpty()
                ? Optional.of(name).filter(any -> choices.ignore().stream().noneMatch(meansIt))
                : choices.columns().stream().filter(meansIt).findFirst();
    }

    private Reading reading(String usualKey, String usualTag, List<Field> fields) {
        String key = takeChosen(fields, choices.key()).map(Field::text).orElse(usualKey);
        Instant time = takeChosen(fields, choices.time())
                .or(() -> take(fields, TIME_NAMES))
                .map(this::time)
                .orElse(null);
        String tag = takeChosen(fields, choices.tag())
                .or(() -> fields.stream().anyMatch(field -> field.isNamed(BARE_CHANNEL))
                        ? take(fields, List.of("tag"))
                        : Optional.empty())
                .map(Field::text)
                .orElse(usualTag);
        boolean good = fields.stream()
                .filter(MessageDecoder::isQuality)
                .allMatch(field -> Vocabulary.isGoodGrade(Vocabulary.word(field.text())));
        fields.removeIf(MessageDecoder::isQuality);
        Optional<Field> only = tag.isEmpty()
                ? Optional.empty()
                : takeChosen(fields, choices.value()).or(() -> take(fields, List.of(BARE_CHANNEL, "")));
        Map<String, Double> values = new LinkedHashMap<>();
        for (Field field : only.map(List::of).orElse(fields)) {
            String own = field.name().isEmpty() ? BARE_CHANNEL : field.name();
            String name = tag.isEmpty() ? own : only.isPresent() ? tag : tag + "." + own;
            if (isValue(field) || (!choices.columns().isEmpty() && !Vocabulary.isNumberLike(field.text()))) {
                values.put(
                        name,
                        !good ? Double.NaN : Double.isNaN(field.number()) ? valueOf(field.text()) : field.number());
            }
        }
        Reading reading = select(new Reading(key, time, values, !tag.isEmpty()));
        if (values.isEmpty() || (reading.values().isEmpty() && tag.isEmpty())) {
            throw new BadInputException(
                    values.isEmpty()
                            ? "the message holds no number"
                            : "the message has none of the chosen channels, only "
                                    + Phrases.list(List.copyOf(values.keySet())));
        }
        return reading;
    }

    /** Other words are usually names and units, so they count as states only in a channel that the user chose. */
    private boolean isValue(Field field) {
        String word = Vocabulary.word(field.text());
        return !Double.isNaN(field.number())
                || Vocabulary.isBoolean(word)
                || (isMissing(word) && !field.name().startsWith("tags."));
    }

    private boolean isMissing(String word) {
        return choices.missing().includes(word) || Vocabulary.isFault(word);
    }

    private static boolean isQuality(Field field) {
        return field.isNamed("quality") && Vocabulary.isGrade(Vocabulary.word(field.text()));
    }

    private @Nullable Instant time(Field field) {
        NumericTime numeric = Double.isNaN(field.number())
                ? null
                : NumericTime.of(choices.timeFormat(), field.name(), field.number(), () -> false);
        return Samples.instant(new Clock(numeric, choices.timeFormat(), choices.zone()).read(field));
    }

    private static Optional<Field> takeChosen(List<Field> fields, String name) {
        Optional<Field> field = name.isEmpty() ? Optional.empty() : take(fields, List.of(name));
        if (field.isEmpty() && !name.isEmpty() && !name.endsWith("?")) {
            throw new BadInputException("the message has no field '" + name + "'");
        }
        return field;
    }

    private static Optional<Field> take(List<Field> fields, List<String> names) {
        Optional<Field> found = names.stream()
                .flatMap(name -> fields.stream().filter(field -> field.isNamed(name)))
                .findFirst();
        found.ifPresent(fields::remove);
        return found;
    }

    private static void checkLength(String what, String text) {
        if (text.isEmpty() || text.length() > LONGEST_NAME) {
            throw new BadInputException("a " + what + " must have 1 to " + LONGEST_NAME + " characters");
        }
    }

    private static List<List<Field>> records(Format format, byte[] message) throws IOException {
        List<List<Field>> records = new ArrayList<>();
        try (Rows rows = format.open(new ByteArrayInputStream(message))) {
            Names names = new Names(rows.columns());
            while (rows.next()) {
                records.add(IntStream.range(0, names.size())
                        .mapToObj(column ->
                                new Field(names.get(column), rows.text(column).strip(), rows.number(column)))
                        .toList());
            }
        }
        return records;
    }
}
