package org.modewatch.engine.input.message;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.input.Reading;
import org.modewatch.engine.sample.Grid;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.sample.Slot;

/**
 * Makes samples of one machine's readings. Its channels are the user's choice, or those of the first whole reading, or
 * those of the partial readings up to the first that repeats one. It has no clock, so a replay gives the same samples.
 */
public final class Assembler implements Stateful {
    private static final int MOST_CHANNELS = 1000;

    /** Takes what comes of a reading. */
    public interface Output {
        /** Takes a sample, whose values are valid only during the call. */
        void sample(List<String> channels, long time, double[] values) throws IOException;

        /** Hears that the reading is left out, because it has come before. */
        default void redelivered() {}

        /** Hears that a value is left out, because the channels were settled without it. */
        default void stray(String channel) {}
    }

    private final Grid grid;
    private final Redeliveries redeliveries = new Redeliveries();

    /** Empty until they are settled. */
    private List<String> channels;

    /** The partial readings since the last sample, and the latest of their times. */
    private final Map<String, Double> round = new LinkedHashMap<>();

    private long roundTime = Samples.NO_TIME;
    private Slot slot;

    /** Lines readings up every {@code step} nanoseconds, or if that is 0, as they come. */
    public Assembler(List<String> chosenChannels, long step) {
        channels = List.copyOf(chosenChannels);
        grid = Grid.every(step);
        slot = new Slot(channels.size());
    }

    public void add(Reading reading, Output output) throws IOException {
        long time = Samples.nanos(reading.time());
        Map<String, Double> values = new LinkedHashMap<>(reading.values());
        if (channels.isEmpty() && (!reading.partial() || round.size() >= MOST_CHANNELS)) {
            settle(Stream.concat(round.keySet().stream(), values.keySet().stream()));
        }
        if (!channels.isEmpty()) {
            values.keySet().retainAll(Set.copyOf(channels));
            reading.values().keySet().stream()
                    .filter(name -> !values.containsKey(name))
                    .forEach(output::stray);
        }
        if (values.isEmpty()) {
            return;
        }
        if (time != Samples.NO_TIME && !redeliveries.admit(time, values)) {
            output.redelivered();
            return;
        }
        if (!Collections.disjoint(round.keySet(), values.keySet()) || (!round.isEmpty() && !reading.partial())) {
            endRound(output);
            values.keySet().retainAll(Set.copyOf(channels));
        }
        round.putAll(values);
        roundTime = Math.max(roundTime, time);
        if (!channels.isEmpty() && (!reading.partial() || grid.step() > 0 || round.size() == channels.size())) {
            endRound(output);
        }
    }

    private void settle(Stream<String> names) {
        channels = names.distinct().limit(MOST_CHANNELS).toList();
        slot = new Slot(channels.size());
    }

    private void endRound(Output output) throws IOException {
        if (channels.isEmpty()) {
            settle(round.keySet().stream().sorted()); // the order of arrival is a matter of chance
        }
        if (grid.step() == 0 || roundTime == Samples.NO_TIME) {
            output.sample(
                    channels,
                    roundTime,
                    channels.stream()
                            .mapToDouble(name -> round.getOrDefault(name, Double.NaN))
                            .toArray());
        } else {
            slot.advance(roundTime, grid, (time, means) -> output.sample(channels, time, means));
            for (int channel = 0; channel < channels.size(); channel++) {
                Double value = round.get(channels.get(channel));
                if (value != null) {
                    slot.put(channel, value, false);
                }
            }
        }
        round.clear();
        roundTime = Samples.NO_TIME;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeEach(channels, out::writeString);
        Readings.writeValues(round, out);
        out.writeLong(roundTime);
        slot.save(out);
        redeliveries.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        channels = List.copyOf(in.readEach(in::readString));
        round.putAll(Readings.readValues(in));
        roundTime = in.readLong();
        slot.restore(in);
        redeliveries.restore(in);
    }
}
