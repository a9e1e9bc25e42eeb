package org.modewatch.engine.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.output.Event;

/**
 * Gives each mode of one stream its lasting id, name, statistics and examples. It sees every sample, and keeps the
 * recent samples and segments so that they can still be revised.
 */
public final class ModeBook implements Stateful {
    /** Past this, a new mode displaces the unnamed one that was seen longest ago. */
    public static final int MOST_MODES = 200;

    private static final int MOST_OPEN_SEGMENTS = 256;
    private static final int FEWEST_TELLING_SAMPLES = 64;
    private static final long NEVER = Long.MAX_VALUE;

    private final int width;
    private final NavigableMap<Integer, Page> pages = new TreeMap<>();
    private final Explanations explanations = new Explanations();
    private Segments segments = new Segments();
    private History history;
    private int nextId = 1;
    private long sightings;
    private long exampleDue = NEVER;

    /** Creates an empty book for samples of {@code width} channels. */
    public ModeBook(int width) {
        this.width = width;
        history = new History(width);
    }

    /** Takes the next sample. */
    public void add(double[] sample) {
        if (history.end() >= exampleDue) {
            exampleDue = NEVER;
            collectExamples(0);
        }
        history.add(sample);
    }

    /** Starts a page for a new mode and returns its id, or 0 if the book is full of named modes. */
    public int found() {
        if (pages.size() >= MOST_MODES) {
            Optional<Page> stalest = pages.values().stream()
                    .filter(page -> page.name.isEmpty())
                    .min(Comparator.comparingLong(page -> page.lastSeen));
            if (stalest.isEmpty()) {
                return 0;
            }
            forget(stalest.get().id);
        }
        pages.put(nextId, new Page(nextId, history.capacity()));
        page(nextId).lastSeen = ++sightings;
        return nextId++;
    }

    /** Notes that the stream is in mode {@code id}, or in none if 0, since {@code start}; returns the start as noted. */
    public long enter(int id, long start) {
        long now = history.end();
        // Coming back to the same mode says nothing about the segments before it.
        long from = Math.max(start, segments.modeAt(now) == id ? segments.startOf(now) : segments.horizon());
        boolean changes = segments.modeAt(now) != id;
        segments.assignFrom(from, id);
        if (id != 0) {
            page(id).entered = true;
        }
        if (changes) {
            reassigned(from, NEVER, id);
            // The first samples of a visit are the least certain, so the example is taken a little after it fits.
            exampleDue = from + history.capacity() + history.capacity() / 8;
        }
        return from;
    }

    /** Puts the samples from {@code start} up to {@code end} in mode {@code id}, and returns those that it could. */
    public Optional<Segment> revise(long start, long end, int id) {
        long from = Math.max(start, segments.horizon());
        if (segments.between(from, end).stream().allMatch(segment -> segment.mode() == id)) {
            return Optional.empty();
        }
        segments.assign(from, end, id);
        reassigned(from, end, id);
        return Optional.of(new Segment(from, end, id));
    }

    /** Makes two modes one, which keeps the id {@code into}, and its name unless it has none. */
    public void merge(int absorbed, int into) {
        Page gone = page(absorbed);
        Page kept = page(into);
        kept.name = kept.name.isEmpty() ? gone.name : kept.name;
        kept.lastSeen = Math.max(kept.lastSeen, gone.lastSeen);
        kept.entered |= gone.entered;
        kept.examples.offer(gone.examples.stretches());
        kept.settledUsage.add(gone.settledUsage);
        remove(absorbed, into);
        kept.settledUsage.joinVisits(into);
        collectExamples(0); // visits may have joined
    }

    /** Drops a mode. Its id is never used again. */
    public void forget(int id) {
        remove(page(id).id, 0);
    }

    /** Names a mode; an empty name takes the name away. */
    public void name(int id, String name) {
        page(id).name = name;
    }

    /** Closes the segments of a recording. The next sample has index 0 again. */
    public void endRecording() {
        collectExamples(0);
        addOpenVisits(id -> page(id).settledUsage);
        pages.values().forEach(page -> page.examples.rebase(history.end()));
        segments = new Segments();
        history = new History(width);
        exampleDue = NEVER;
    }

    /** Lets a recording that has no samples yet begin at {@code index}. */
    public void skipTo(long index) {
        history.skipTo(index);
        segments.beginAt(index);
    }

    public boolean has(int id) {
        return pages.containsKey(id);
    }

    /** Returns whether the stream has yet to {@link #enter} a mode for the first time. */
    public boolean isNew(int id) {
        return !page(id).entered;
    }

    public boolean isNamed(int id) {
        return !page(id).name.isEmpty();
    }

    /** Returns the name that a user gave a mode, or else "mode" and its id. */
    public String nameOf(int id) {
        return isNamed(id) ? page(id).name : unnamed(id);
    }

    /** Returns what a mode is called until a user names it. */
    public static String unnamed(int id) {
        return "mode " + id;
    }

    /** Returns the id that the next new mode will get. */
    public int nextId() {
        return nextId;
    }

    public History history() {
        return history;
    }

    /** Returns the recent samples whose segments are still open. */
    public Stretch revisableSamples() {
        return history.between(segments.horizon(), history.end());
    }

    /** Returns the mode of one of the {@link #revisableSamples}, or 0 if it has none. */
    public int modeAt(long index) {
        return segments.modeAt(index);
    }

    /** Returns the segments of the recent samples from {@code start} up to {@code end}. */
    public List<Segment> segments(long start, long end) {
        return segments.between(start, end);
    }

    /** Returns all modes by id, counting the present visit too. */
    public List<KnownMode> modes() {
        return modes(id -> "");
    }

    /** Returns the {@link #modes()} with the {@code definitions} that a detector gives for their ids. */
    public List<KnownMode> modes(IntFunction<String> definitions) {
        Map<Integer, Usage> usages = new HashMap<>();
        IntFunction<Usage> usageOf = id -> usages.computeIfAbsent(id, absent -> new Usage());
        addOpenVisits(usageOf);
        List<KnownMode> modes = new ArrayList<>();
        for (Page page : pages.values()) {
            usageOf.apply(page.id).add(page.settledUsage);
            modes.add(new KnownMode(
                    page.id, nameOf(page.id), definitions.apply(page.id), usageOf.apply(page.id), examplesOf(page)));
        }
        return modes;
    }

    /** Returns how the visit to mode {@code id} that began at {@code start} differs from the mode {@code previous}. */
    public List<Event.Difference> differences(int previous, int id, long start, List<String> channels) {
        if (previous == id || !has(previous)) {
            return List.of();
        }
        List<Stretch> visit = List.of(history.between(start, history.end()));
        return Stretch.samplesIn(visit) < FEWEST_TELLING_SAMPLES
                ? explanations.between(page(previous), page(id), channels)
                : Contrast.explaining(Stretch.cores(examplesOf(page(previous))), Stretch.cores(visit), channels);
    }

    private List<Stretch> examplesOf(Page page) {
        return page.examples.stretchesWith(recentVisits(0).stream()
                .filter(visit -> visit.mode() == page.id && page.examples.wants(visit.length()))
                .map(visit -> history.between(visit.start(), visit.end()))
                .toList());
    }

    private void addOpenVisits(IntFunction<Usage> usageOf) {
        for (Segment visit : segments.between(0, history.end())) {
            if (visit.mode() != 0) {
                int next = visit.end() < history.end() ? segments.modeAt(visit.end()) : 0;
                usageOf.apply(visit.mode()).addVisit(visit.length(), next);
            }
        }
    }

    private void reassigned(long from, long to, int id) {
        long since = from - 1; // the visits before that one were offered when they ended
        for (Page page : pages.values()) {
            if (page.id == id) {
                page.lastSeen = ++sightings;
            } else if (page.examples.overlaps(from, to)) {
                page.examples.retract(from, to);
                since = 0; // a visit that was too short may now be among the best
            }
        }
        collectExamples(since);
        while (segments.size() > MOST_OPEN_SEGMENTS) {
            Segment visit = segments.removeOldest();
            if (visit.mode() != 0) {
                page(visit.mode()).settledUsage.addVisit(visit.length(), segments.modeAt(visit.end()));
            }
        }
    }

    /** Offers the recent visits, from the one that holds index {@code since} on, as examples of their modes. */
    private void collectExamples(long since) {
        for (Segment visit : recentVisits(since)) {
            if (visit.mode() != 0 && page(visit.mode()).examples.wants(visit.length())) {
                page(visit.mode()).examples.offer(List.of(history.between(visit.start(), visit.end())));
            }
        }
    }

    private List<Segment> recentVisits(long since) {
        long start = segments.startOf(Math.max(since, segments.horizon()));
        return segments.between(Math.max(start, history.end() - history.capacity()), history.end());
    }

    private void remove(int id, int successor) {
        pages.remove(id);
        segments.replace(id, successor);
        pages.values().forEach(page -> page.settledUsage.redirect(id, successor));
    }

    private Page page(int id) {
        Page page = pages.get(id);
        if (page == null) {
            throw new BadInputException("there is no mode " + id + "; the modes are " + pages.keySet());
        }
        return page;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeInt(nextId);
        out.writeLong(sightings);
        out.writeLong(exampleDue);
        out.writeEach(pages.values(), page -> page.save(out));
        segments.save(out);
        history.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        nextId = in.readInt();
        sightings = in.readLong();
        exampleDue = in.readLong();
        in.readEach(() -> Page.read(in, history.capacity())).forEach(page -> pages.put(page.id, page));
        segments.restore(in);
        history.restore(in);
    }
}
