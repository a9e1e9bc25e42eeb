package org.modewatch.output;

import java.util.Map;
import org.modewatch.api.output.Event;

/** Events as rows of one table, which has a column for every field of every type. */
public final class EventCsv {
    /** The first line of the table, with its line end. */
    public static final String HEADER = Csv.line(EventFields.NAMES.toArray());

    private EventCsv() {}

    /** Returns the row of {@code event}, with its line end. Fields that it does not have are empty. */
    public static String line(Event event) {
        Map<String, Object> fields = EventFields.of(event);
        return Csv.line(EventFields.NAMES.stream().map(fields::get).toArray());
    }
}
