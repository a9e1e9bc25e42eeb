package org.modewatch.engine.input.message;

import java.util.LinkedHashMap;
import java.util.Map;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.input.Reading;
import org.modewatch.engine.sample.Samples;

/** Readings to and from stored state. */
public final class Readings {
    private Readings() {}

    public static void write(Reading reading, StateWriter out) {
        out.writeString(reading.key());
        out.writeLong(Samples.nanos(reading.time()));
        writeValues(reading.values(), out);
        out.writeBoolean(reading.partial());
    }

    public static Reading read(StateReader in) {
        return new Reading(in.readString(), Samples.instant(in.readLong()), readValues(in), in.readBoolean());
    }

    static void writeValues(Map<String, Double> values, StateWriter out) {
        out.writeEach(values.entrySet(), value -> {
            out.writeString(value.getKey());
            out.writeDouble(value.getValue());
        });
    }

    static Map<String, Double> readValues(StateReader in) {
        Map<String, Double> values = new LinkedHashMap<>();
        in.readEach(() -> Map.entry(in.readString(), in.readDouble()))
                .forEach(value -> values.put(value.getKey(), value.getValue()));
        return values;
    }
}
