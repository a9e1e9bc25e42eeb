package org.modewatch.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.input.Reading;
import org.modewatch.api.output.Event;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.input.message.Assembler;
import org.modewatch.engine.input.message.MessageDecoder;
import org.modewatch.engine.input.message.Readings;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.pipeline.Swap;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.StreamOutput;
import org.modewatch.engine.stream.StreamProcessor;

/**
 * One key's stream. All that changes it goes into its {@link Ledger}, and is replayed in silence by the next owner.
 * After a call that throws, the ledger is as before, and the machine must be loaded anew.
 */
final class Machine implements StreamOutput {
    private final Share share;
    private final String key;
    private final Ledger ledger;
    private final List<Event> events = new ArrayList<>();
    private Assembler assembler;
    private Recipes.Choice choice;
    private Recipes.@Nullable Choice unfit;
    private long step;
    private boolean learning;
    private boolean replaying = true;

    /** Null until the readings have made a first sample. */
    private @Nullable StreamProcessor stream;

    /** Loads the machine, or starts one if the ledger is empty. */
    Machine(Share share, MessageDecoder decoder, String key, Ledger ledger, boolean learning) {
        this.share = share;
        this.key = key;
        this.ledger = ledger;
        this.learning = learning;
        choice = share.choice();
        step = decoder.step();
        assembler = new Assembler(decoder.chosenChannels(), step);
        ledger.replay(this::restore, this::redo);
        replaying = false;
        if (step != decoder.step()) { // resample was edited, and the replay needed the old one
            StateReader state = new StateReader(StateWriter.bytesOf(assembler));
            step = decoder.step();
            assembler = new Assembler(decoder.chosenChannels(), step);
            assembler.restore(state);
            ledger.replace(snapshot());
        }
    }

    Optional<StreamProcessor> stream() {
        return Optional.ofNullable(stream);
    }

    void add(List<Reading> readings) {
        readings.forEach(this::assemble);
        StateWriter entry = new StateWriter();
        entry.writeBoolean(true);
        entry.writeEach(readings, reading -> Readings.write(reading, entry));
        ledger.append(entry.toBytes(), this::snapshot);
    }

    void obey(Command command) {
        apply(command);
        StateWriter entry = new StateWriter();
        entry.writeBoolean(false);
        command.write(entry);
        ledger.append(entry.toBytes(), this::snapshot);
    }

    /** Hands the modes over to other stages. If those cannot take this machine, it keeps the ones it has. */
    void follow(Recipes.Choice wanted) {
        if (wanted.equals(choice) || wanted.equals(unfit)) {
            return;
        }
        if (stream != null) {
            try {
                stream = new StreamProcessor(share.pipeline(), key, stream.save(), wanted.recipe(), this);
            } catch (BadInputException e) {
                unfit = wanted;
                share.condition().warn("'" + key + "' stays with " + choice.recipe() + ": " + Faults.describe(e));
                return;
            }
            for (String path : wanted.differences(choice)) {
                Stage<?> stage = wanted.stages().get(path);
                stream.announce(new Event.Swap(
                        path, stage == null ? Swap.NONE : stage.plugin().name()));
            }
        }
        choice = wanted;
        ledger.replace(snapshot());
    }

    List<Event> takeEvents() {
        List<Event> taken = List.copyOf(events);
        events.clear();
        return taken;
    }

    @Override
    public void event(Event event) {
        if (!replaying) {
            events.add(event);
        }
    }

    private void apply(Command command) {
        if (stream != null) {
            command.applyTo(stream);
        } else if (command.key().isEmpty()) {
            learning = command.action() == Command.Action.LEARN;
        } else {
            throw new BadInputException("'" + key + "' has had no whole sample yet");
        }
    }

    private void assemble(Reading reading) {
        try {
            assembler.add(reading, new Assembler.Output() {
                @Override
                public void sample(List<String> channels, long time, double[] values) {
                    Samples block = new Samples("messages", channels, 1);
                    block.add(key, time, stream == null ? 1 : stream.size() + 1, values);
                    process(block);
                }

                @Override
                public void redelivered() {
                    warnUnlessReplaying("readings whose times had come before are left out");
                }

                @Override
                public void stray(String channel) {
                    warnUnlessReplaying(
                            "'" + channel + "' is left out, since it was not among a machine's first channels");
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void process(Samples block) {
        if (stream == null) {
            stream = new StreamProcessor(share.pipeline(), key, block.channels(), choice.recipe(), this);
            stream.learn(learning);
        }
        long index = stream.size();
        stream.process(block, 0, 1);
        if (!replaying) {
            share.audience().tell(observer -> observer.samples(key, index, block, 0, 1));
        }
    }

    @Override
    public void warn(String warning) {
        share.condition().warn(warning);
    }

    private void warnUnlessReplaying(String warning) {
        if (!replaying) {
            warn(warning);
        }
    }

    private void redo(byte[] entry) {
        StateReader in = new StateReader(entry);
        if (in.readBoolean()) {
            in.readEach(() -> Readings.read(in)).forEach(this::assemble);
        } else {
            apply(Command.read(in));
        }
    }

    private byte[] snapshot() {
        StateWriter out = new StateWriter();
        out.version(1);
        out.writeEach(choice.settings().entrySet(), setting -> {
            out.writeString(setting.getKey());
            out.writeString(setting.getValue());
        });
        out.writeBoolean(learning);
        out.writeLong(step);
        assembler.save(out);
        out.writeBytes(stream == null ? new byte[0] : stream.save());
        return out.toBytes();
    }

    private void restore(byte[] snapshot) {
        StateReader in = new StateReader(snapshot);
        in.version(1);
        Map<String, String> settings = new TreeMap<>();
        in.readEach(() -> Map.entry(in.readString(), in.readString()))
                .forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
        choice = share.recipes().of(settings);
        learning = in.readBoolean();
        step = in.readLong();
        assembler = new Assembler(List.of(), step);
        assembler.restore(in);
        byte[] state = in.readBytes();
        stream = state.length == 0 ? null : new StreamProcessor(share.pipeline(), key, state, choice.recipe(), this);
    }
}
