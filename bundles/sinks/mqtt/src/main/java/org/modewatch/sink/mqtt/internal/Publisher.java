package org.modewatch.sink.mqtt.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.Surroundings;
import org.modewatch.delivery.Courier;
import org.modewatch.delivery.Letter;
import org.modewatch.mqtt.Broker;
import org.modewatch.mqtt.Link;
import org.modewatch.mqtt.Message;

/** Takes events to a broker, and keeps the retained topics there up to date. */
final class Publisher implements Courier {
    private static final int MOST_AT_ONCE = 100;

    private final Broker broker;
    private final String destination;
    private final Routes routes;
    private final Surroundings surroundings;

    /** By topic. They are sent again on each connection, since a restarted broker may have forgotten them. */
    private final Map<String, Message> currentModes = new LinkedHashMap<>();

    private @Nullable Link link;

    Publisher(Broker broker, String destination, Routes routes, Surroundings surroundings) {
        this.broker = broker;
        this.destination = destination;
        this.routes = routes;
        this.surroundings = surroundings;
    }

    @Override
    public void connect() throws IOException, InterruptedException {
        link().check();
    }

    @Override
    public int capacity() {
        return MOST_AT_ONCE;
    }

    @Override
    public void send(List<Letter> letters) throws IOException, InterruptedException {
        List<Message> modes = letters.stream()
                .flatMap(letter -> routes.currentMode(letter).stream())
                .toList();
        link().publish(Stream.concat(letters.stream().map(routes::event), modes.stream())
                .toList());
        modes.forEach(mode -> currentModes.put(mode.topic(), mode));
    }

    @Override
    public void close() {
        if (link != null) {
            link.close();
            link = null;
        }
    }

    private Link link() throws IOException, InterruptedException {
        if (link == null) {
            link = Link.open(
                    broker,
                    surroundings,
                    destination,
                    false,
                    routes.status("offline").orElse(null));
            link.publish(Stream.concat(currentModes.values().stream(), routes.status("online").stream())
                    .toList());
        }
        return link;
    }
}
