package org.modewatch.engine.stream;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.ModeBook;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.book.Stretch;
import org.modewatch.engine.sample.Samples;

/**
 * Finds the modes of one stream: blocks of samples in, labels and events out, state to and from bytes. The result does
 * not depend on how the samples are cut into blocks, nor on whether the state went through bytes on the way.
 */
public final class StreamProcessor {
    private static final int VERSION = 2;

    private final String pipeline;
    private final String key;
    private final List<String> channels;
    private final ModeBook book;
    private final Status status = new Status();
    private final Cadence cadence = new Cadence();
    private final StreamOutput output;
    private final Engagement engagement;
    private final MetachangeWatch metachange;
    private final Interpreter interpreter;
    private final int firstNewId;
    private final Gate gate = new Gate(new Stages());
    private LastValues values;
    private long events;

    // Where this stream's channels are in the blocks that arrive.
    private List<String> blockChannels = List.of();
    private int[] columns = new int[0];

    /** Starts a stream that knows no modes. */
    public StreamProcessor(String pipeline, String key, List<String> channels, Recipe recipe, StreamOutput output) {
        this.pipeline = pipeline;
        this.key = key;
        this.channels = List.copyOf(channels);
        this.output = output;
        book = new ModeBook(channels.size());
        firstNewId = book.nextId();
        values = new LastValues(channels.size());
        metachange = recipe.watch(channels.size(), this::emit);
        engagement = new Engagement(recipe.create(outline(), Training.NONE), recipe, book.nextId());
        interpreter = new Interpreter(this.channels, book, engagement, status, metachange, this::emit);
    }

    /**
     * Resumes a stream from what {@link #save} returned. If that was made with another recipe, or a plugin cannot read
     * its state, the detector learns the modes from the book, so they keep their ids and names.
     */
    public StreamProcessor(String pipeline, String key, byte[] state, Recipe recipe, StreamOutput output) {
        this.pipeline = pipeline;
        this.key = key;
        this.output = output;
        StateReader in = new StateReader(state);
        int version = in.version(VERSION);
        channels = List.copyOf(in.readEach(in::readString));
        events = in.readLong();
        cadence.restore(in);
        status.restore(in);
        values = new LastValues(channels.size());
        values.restore(in, version);
        gate.restore(in, version);
        book = new ModeBook(channels.size());
        book.restore(in);
        firstNewId = book.nextId();
        metachange = recipe.watch(channels.size(), this::emit);
        metachange.restore(in, output::warn);
        Optional<Engagement> saved = Engagement.read(in, recipe, outline(), output::warn);
        Handover handover = saved.isPresent() ? null : new Handover(recipe, outline(), book, values.filled());
        engagement = handover == null ? saved.orElseThrow() : handover.engagement();
        interpreter = new Interpreter(channels, book, engagement, status, metachange, this::emit);
        if (handover != null) {
            gate.dropHeldBack(); // the handover has shown them
            status.unknown = 0;
            if (handover.steadyMode() != 0) {
                interpreter.settle(handover.steadyMode(), engagement.timeline.position());
            }
        }
    }

    /** Processes the rows of a block from {@code from} up to {@code to}. */
    public void process(Samples block, int from, int to) {
        int row = from;
        try {
            int[] where = columnsIn(block);
            int unlabelled = from;
            for (; row < to; row++) {
                int live = status.live;
                boolean steady = status.steady;
                step(block, row, where);
                if (live != status.live || steady != status.steady) {
                    label(size() - 1, row - unlabelled, live, steady);
                    unlabelled = row;
                }
            }
            label(size(), to - unlabelled, status.live, status.steady);
        } catch (BadInputException e) {
            throw e.at(block.place(row));
        }
    }

    /** Ends the recording: the detector decides what is still open. The next sample has index 0 again. */
    public void finish() {
        gate.finish(size(), values);
        engagement.finish(interpreter);
        book.endRecording();
        metachange.restart();
        status.endRecording();
        values = new LastValues(channels.size());
        cadence.interrupt();
    }

    public String key() {
        return key;
    }

    /** Returns the number of samples in this recording. */
    public long size() {
        return book.history().end();
    }

    /** Returns how many more samples the detector needs, at least, before it can report a mode. */
    public long warmUpLeft() {
        return engagement.warmUpLeft();
    }

    /** Returns the mode as known now: the last known one while drifting, 0 before any is known. */
    public int live() {
        return status.live;
    }

    /** Returns the name of the {@link #live} mode, or an empty text if there is none. */
    public String liveName() {
        return book.has(status.live) ? book.nameOf(status.live) : "";
    }

    /** Returns the time of the latest sample, or {@link Samples#NO_TIME}. */
    public long time() {
        return cadence.time();
    }

    /** Returns the mean seconds from one sample to the next, or NaN. */
    public double period() {
        return cadence.period();
    }

    public Stretch recentSamples() {
        return book.history().all();
    }

    /** Returns the segments that are still open to revision. */
    public List<Segment> recentSegments() {
        return book.segments(0, size());
    }

    public boolean isSteady() {
        return status.steady;
    }

    public boolean isLearning() {
        return status.learning;
    }

    public List<String> channels() {
        return channels;
    }

    /** Allows or forbids new modes. While they are forbidden, anything unknown is a drift. */
    public void learn(boolean on) {
        status.learning = on;
        interpreter.reconsider();
    }

    public void name(int id, String name) {
        book.name(id, name);
    }

    public void merge(int absorbed, int into) {
        interpreter.mergeIds(absorbed, into);
    }

    public void forget(int id) {
        interpreter.forget(id);
    }

    /** Emits an event that is not the detector's. */
    public void announce(Event.Detail detail) {
        emit(detail);
    }

    /** Keeps its modes, and counts samples and events on from where another stream is, or from the start if null. */
    public void takeThePlaceOf(@Nullable StreamProcessor other) {
        finish();
        if (other != null) {
            book.skipTo(other.size());
            cadence.advance(other.cadence.time());
        }
        events = other == null ? 0 : other.events;
    }

    /** Returns whether a mode was founded since this stream was started or resumed. */
    public boolean hasFounded(int id) {
        return id >= firstNewId;
    }

    public List<KnownMode> modes() {
        return book.modes(engagement::describe);
    }

    /** Returns what the detector has to say about the stream as a whole. */
    public List<String> remarks() {
        return engagement.remarks();
    }

    /** Returns the whole state. */
    public byte[] save() {
        StateWriter out = new StateWriter();
        out.version(VERSION);
        out.writeEach(channels, out::writeString);
        out.writeLong(events);
        cadence.save(out);
        status.save(out);
        values.save(out);
        gate.save(out);
        book.save(out);
        metachange.save(out);
        engagement.save(out);
        return out.toBytes();
    }

    private Outline outline() {
        return new Outline(channels, cadence::period);
    }

    private void step(Samples block, int row, int[] where) {
        long index = size();
        Duration silence = cadence.advance(block.time(row));
        boolean hasValues = values.take(block, row, where);
        book.add(values.present());
        if (silence != null) {
            emit(new Event.Gap(index - 1, index, silence));
        }
        if (values.isAnyMissing()) {
            values.reportMissing(cadence.period(), this::warnOfMissing);
        }
        if (hasValues) {
            gate.offer(index, values, engagement.acceptsMissing());
        } else {
            gate.skip(index);
        }
    }

    private void warnOfMissing(int channel) {
        String owner = key.equals(Event.DEFAULT_KEY) ? "" : " of '" + key + "'";
        output.warn("the channel '" + channels.get(channel) + "'" + owner
                + " went without values for a long time; the modes there rest on the other channels");
    }

    private void label(long end, int count, int live, boolean steady) {
        if (count > 0) {
            output.labels(new Labels(key, end - count, count, live, steady));
        }
    }

    private void emit(Event.Detail detail) {
        output.event(
                new Event(pipeline, key, ++events, Math.max(0, size() - 1), Samples.instant(cadence.time()), detail));
    }

    private int[] columnsIn(Samples block) {
        List<String> names = block.channels();
        if (!names.equals(blockChannels)) {
            if (names.size() != channels.size() || !names.containsAll(channels)) {
                throw new BadInputException("the modes so far were learned on the columns " + channels
                        + ", but this input has " + names + "; choose the same columns, or use another store");
            }
            columns = names.equals(channels) // two columns may have one name
                    ? IntStream.range(0, names.size()).toArray()
                    : channels.stream().mapToInt(names::indexOf).toArray();
            blockChannels = names;
        }
        return columns;
    }

    /** The stages that see samples. */
    private final class Stages implements Gate.Receiver {
        @Override
        public void sample(long index, double[] present, double[] filled) {
            metachange.update(filled);
            engagement.update(index, present, filled, interpreter);
        }

        @Override
        public void gap(Event.Gap gap) {
            emit(gap);
        }
    }
}
