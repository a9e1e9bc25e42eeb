package org.modewatch.engine.stream;

import java.util.List;
import java.util.function.Consumer;
import org.modewatch.api.detect.Findings;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.ModeBook;

/** Turns a detector's findings into entries in the mode book, the live label and events. */
final class Interpreter implements Findings {
    private final List<String> channels;
    private final ModeBook book;
    private final Engagement engagement;
    private final Status status;
    private final MetachangeWatch metachange;
    private final Consumer<Event.Detail> events;

    Interpreter(
            List<String> channels,
            ModeBook book,
            Engagement engagement,
            Status status,
            MetachangeWatch metachange,
            Consumer<Event.Detail> events) {
        this.channels = channels;
        this.metachange = metachange;
        this.book = book;
        this.engagement = engagement;
        this.status = status;
        this.events = events;
    }

    @Override
    public void drift() {
        status.unknown = 0;
        if (status.steady) {
            status.steady = false;
            events.accept(new Event.Drift(status.live));
        }
    }

    @Override
    public void suspect(int mode) {
        drift();
        status.live = engagement.ids.getOrDefault(mode, status.live);
    }

    @Override
    public void settle(int mode, long start) {
        int id = idOf(mode);
        if (id == 0) {
            drift();
            book.enter(0, engagement.timeline.indexOf(start));
            status.unknown = mode;
        } else if (!status.steady || status.live != id) {
            // The first mode of a recording also takes the few samples that the detector needed to get going.
            boolean first = status.fresh && status.learning;
            boolean isNew = book.isNew(id);
            long from = book.enter(id, first ? 0 : engagement.timeline.indexOf(start));
            List<Event.Difference> why = book.differences(status.settled, id, from, channels);
            events.accept(new Event.Mode(id, book.nameOf(id), isNew, from, status.settled, why));
            if (status.settled != 0 && status.settled != id) {
                metachange.change(Math.max(1, engagement.timeline.position() - start));
            }
            status.settle(id);
        }
    }

    @Override
    public void revise(long from, long to, int mode) {
        Timeline timeline = engagement.timeline;
        int id = from <= to && timeline.covers(to) ? idOf(mode) : 0;
        if (id != 0) {
            long end = to + 1 < timeline.position()
                    ? timeline.indexOf(to + 1)
                    : book.history().end();
            book.revise(timeline.indexOf(from), end, id)
                    .ifPresent(revised -> events.accept(new Event.Revision(revised.start(), revised.end() - 1, id, 0)));
        }
    }

    @Override
    public void merge(int absorbed, int into) {
        Integer first = engagement.ids.remove(absorbed);
        Integer second = first == null ? null : engagement.ids.putIfAbsent(into, first);
        if (first == null || second == null || first.equals(second)) {
            return;
        }
        if (mayAbsorb(first)) {
            mergeIds(first, second);
        } else if (mayAbsorb(second)) {
            mergeIds(second, first);
        }
    }

    @Override
    public boolean isNamed(int mode) {
        Integer id = engagement.ids.get(mode);
        return id != null && book.isNamed(id);
    }

    /** Makes two modes of the book one. */
    void mergeIds(int absorbed, int into) {
        book.merge(absorbed, into);
        engagement.ids.replaceAll((own, id) -> id == absorbed ? into : id);
        status.replace(absorbed, into);
        events.accept(new Event.Revision(0, Math.max(0, book.history().end() - 1), into, absorbed));
    }

    /** Drops a mode. If the stream is in it, it is founded anew once the detector settles there again. */
    void forget(int id) {
        book.forget(id);
        engagement.ids.values().removeIf(other -> other == id);
        if (status.live == id) {
            drift();
        }
        status.replace(id, 0);
    }

    /** Founds the mode that the detector is steady in, if only the ban on new modes kept it out. */
    void reconsider() {
        if (status.learning && status.unknown != 0) {
            settle(status.unknown, engagement.timeline.position());
        }
    }

    /** A detector may not do away with a mode that a user named or another detector found. */
    private boolean mayAbsorb(int id) {
        return engagement.hasFounded(id) && !book.isNamed(id);
    }

    /** Returns the id for one of the detector's modes, founding it if that is allowed, or else 0. */
    private int idOf(int mode) {
        if (mode <= 0) {
            throw new IllegalStateException("a detector's modes are positive, but it reported " + mode);
        }
        Integer known = engagement.ids.get(mode);
        if (known != null) {
            return known;
        }
        int id = status.learning ? book.found() : 0;
        if (id != 0) {
            engagement.ids.values().removeIf(other -> !book.has(other)); // founding may have displaced a mode
            engagement.ids.put(mode, id);
        }
        return id;
    }
}
