package org.modewatch.engine.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.cell.Missing;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.sample.Notes;

/** The cells of a long table, in which each row is a reading of the tag that it names. */
final class Tags implements Cells {
    // The two numbers of a reading.
    static final int NUMBER = 0;
    static final int VALUE = 1;
    static final int WIDTH = 2;

    private static final int MOST = 1000;
    private static final int LEFT_OUT = -1;

    private final Layout layout;
    private final Missing missing;
    private final Notes notes;
    private final List<String> ignored;
    private final @Nullable Quality quality;
    private final List<Channel> channels = new ArrayList<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final double[] reading = new double[WIDTH];
    private final boolean chosen;
    private boolean fixed;

    /** The tags are those that the user chose, or else all; of live input, those that come before any is repeated. */
    Tags(Layout layout, Lookahead rows, Choices choices, Notes notes) {
        this.layout = layout;
        this.notes = notes;
        missing = choices.missing();
        ignored = choices.ignore();
        quality = layout.qualityOf(layout.values().get(0), rows);
        choices.columns().forEach(tag -> channels.add(new Channel(tag, missing)));
        chosen = !channels.isEmpty();
        if (rows.isLive() && !chosen) {
            Set<String> seen = new HashSet<>();
            rows.head().map(row -> row.text(layout.tag())).takeWhile(seen::add).forEach(this::number);
        }
        fixed = rows.isLive();
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public double @Nullable [] read(Rows rows) {
        int number = number(rows.text(layout.tag()).strip());
        if (number == LEFT_OUT) {
            return null;
        }
        reading[NUMBER] = number;
        reading[VALUE] = quality == null || quality.isGood(rows)
                ? channels.get(number).read(rows, layout.values().get(0))
                : Double.NaN;
        return reading;
    }

    /** Refuses options that name a tag which never came. */
    void checkChoices() {
        Names seen = new Names(List.copyOf(numbers.keySet()));
        seen.findAll(channels.stream().map(Channel::name).toList());
        seen.findAll(ignored.stream()
                .filter(name -> layout.names().search(name) == Names.ABSENT)
                .toList());
    }

    private int number(String tag) {
        Integer known = numbers.get(tag);
        if (known != null) {
            return known;
        }
        if (tag.isEmpty()) {
            throw new BadInputException(
                    "the row names no tag in column '" + layout.names().get(layout.tag()) + "'");
        }
        int number = admit(tag);
        if (number != LEFT_OUT || numbers.size() < 100 * MOST) {
            numbers.put(tag, number);
        }
        return number;
    }

    private int admit(String tag) {
        Names named = new Names(List.of(tag));
        if (chosen) {
            return IntStream.range(0, channels.size())
                    .filter(channel -> named.search(channels.get(channel).name()) != Names.ABSENT)
                    .findFirst()
                    .orElse(LEFT_OUT);
        }
        if (ignored.stream().anyMatch(name -> named.search(name) != Names.ABSENT)) {
            return LEFT_OUT;
        }
        if (fixed) {
            notes.warn("the tag " + Phrases.quote(tag) + " came late and is left out; name all tags under columns");
            return LEFT_OUT;
        }
        if (channels.size() == MOST) {
            throw new BadInputException("more than the limit of " + MOST + " tags; choose some with --columns");
        }
        channels.add(new Channel(tag, missing));
        return channels.size() - 1;
    }
}
