package org.modewatch.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.Segment;
import org.modewatch.output.EventJson;

/**
 * All that a page shows of one stream.
 *
 * @param segments if they reach back to the first sample, the modes' figures are taken from them, and so hold for this
 *     recording alone
 */
public record StreamView(
        String key,
        long samples,
        Trace trace,
        List<Segment> segments,
        List<KnownMode> modes,
        List<String> remarks,
        List<Event> events) {
    static final int MOST_EVENTS = 1000;

    private static final int MOST_SEGMENTS = 20_000;

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("key", key).put("samples", samples);
        trace.channels().forEach(json.putArray("channels")::add);
        json.set("trace", trace.toJson());
        ArrayNode bands = json.putArray("segments");
        List<Segment> shown = thinned();
        shown.forEach(segment -> bands.addObject()
                .put("start", segment.start())
                .put("end", segment.end())
                .put("mode", segment.mode()));
        json.put("segmentsThinned", shown.size() < segments.size());
        boolean whole = !segments.isEmpty() && segments.get(0).start() == 0;
        new ModeCards(trace, modes, whole ? Visits.in(segments) : Visits.ever(modes)).addTo(json);
        remarks.forEach(json.putArray("remarks")::add);
        ArrayNode latest = json.putArray("events");
        events.subList(Math.max(0, events.size() - MOST_EVENTS), events.size())
                .forEach(event -> latest.addRawValue(new RawValue(EventJson.of(event))));
        return json;
    }

    /** Lets a segment that is too short to be seen take in the next, under the mode of the longer. */
    private List<Segment> thinned() {
        if (segments.size() <= MOST_SEGMENTS) {
            return segments;
        }
        long shortest = samples / (MOST_SEGMENTS - 1) + 1;
        Deque<Segment> shown = new ArrayDeque<>();
        for (Segment next : segments) {
            Segment last = shown.peekLast();
            if (last != null && (last.length() < shortest || last.mode() == next.mode())) {
                shown.removeLast();
                shown.add(new Segment(last.start(), next.end(), (last.length() < next.length() ? next : last).mode()));
            } else {
                shown.add(next);
            }
        }
        return List.copyOf(shown);
    }
}
