package org.modewatch.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.sample.Samples;

/** Follows the streams of recordings in bounded memory, and writes a page of bounded size about them. */
public final class Report {
    private static final int MOST_STREAMS = 24;
    private static final int MOST_POINTS = 32_768;

    /** Over all channels and streams, at first; the page is thinned further if it is still too large. */
    private static final int MOST_VALUES = 200_000;

    private static final int MOST_DATA_BYTES = 4_400_000;
    private static final int FEWEST_POINTS = 256;

    private final ObjectNode data = JsonNodeFactory.instance.objectNode().put("version", 1);
    private final ArrayNode settings = data.putArray("settings");
    private final ArrayNode warnings = data.putArray("warnings");
    private final Map<String, Trace> traces = new HashMap<>();
    private final Map<String, Deque<Event>> events = new HashMap<>();
    private final List<StreamView> views = new ArrayList<>();
    private int streams;

    public void setting(String name, String value) {
        settings.addObject().put("name", name).put("value", value);
    }

    public void warning(String text) {
        warnings.add(text);
    }

    /** Takes a block before it is processed; {@code naming} gives the stream for a row's key. */
    public void samples(Samples block, UnaryOperator<String> naming) {
        for (int from = 0, to; from < block.size(); from = to) {
            to = block.endOfRun(from);
            Trace trace = traces.computeIfAbsent(naming.apply(block.key(from)), key -> start(key, block.channels()));
            for (int row = from; trace != null && row < to; row++) {
                trace.add(block, row);
            }
        }
        if (traces.size() > 1) {
            int share = MOST_VALUES / traces.size() / block.channels().size();
            traces.values().stream()
                    .filter(trace -> trace.points() > Math.max(FEWEST_POINTS, share))
                    .forEach(Trace::halve);
        }
    }

    public void event(Event event) {
        Deque<Event> latest = events.get(event.key());
        if (latest != null && latest.add(event) && latest.size() > StreamView.MOST_EVENTS) {
            latest.removeFirst();
        }
    }

    /** Takes what a stream came to. */
    public void finish(String key, List<Segment> segments, List<KnownMode> modes, List<String> remarks) {
        streams++;
        Trace trace = traces.get(key);
        if (trace != null) {
            views.add(new StreamView(
                    key,
                    trace.end(),
                    trace,
                    segments,
                    modes,
                    remarks,
                    List.copyOf(requireNonNull(events.remove(key)))));
        }
    }

    public void write(String title, Path file) throws IOException {
        String json = json(title);
        while (json.getBytes(UTF_8).length > MOST_DATA_BYTES && shrink()) {
            json = json(title);
        }
        Files.writeString(file, ReportPage.of(title, json));
    }

    private @Nullable Trace start(String key, List<String> channels) {
        if (traces.size() == MOST_STREAMS) {
            return null;
        }
        events.put(key, new ArrayDeque<>());
        return new Trace(channels, 0, Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, MOST_VALUES / channels.size())));
    }

    private String json(String title) {
        data.put("title", title).put("streamsLeftOut", streams - views.size());
        data.putArray("streams").addAll(views.stream().map(StreamView::toJson).toList());
        return data.toString().replace("<", "\\u003c"); // so that no text can end the script element
    }

    /** Thins the charts, and once they are thin, leaves streams out. Returns whether anything was left to do. */
    private boolean shrink() {
        List<Trace> thick = views.stream()
                .map(StreamView::trace)
                .filter(trace -> trace.points() > FEWEST_POINTS)
                .toList();
        thick.forEach(Trace::halve);
        if (thick.isEmpty() && views.size() > 1) {
            views.subList(views.size() / 2, views.size()).clear();
            return true;
        }
        return !thick.isEmpty();
    }
}
