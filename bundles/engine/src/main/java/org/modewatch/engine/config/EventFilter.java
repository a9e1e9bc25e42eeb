package org.modewatch.engine.config;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.modewatch.api.Settings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.engine.plugin.Schema;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The setting that every sink takes beside its own. */
public final class EventFilter {
    /** The types of event. Public for the proxy that holds the settings. */
    public enum Type {
        DRIFT,
        MODE,
        REVISION,
        METACHANGE,
        GAP,
        SWAP
    }

    @ObjectClassDefinition(name = "Events", description = "Settings that every sink takes.")
    @interface Config {
        @AttributeDefinition(description = "The types of event that the sink gets. Left out: all.")
        Type[] events() default {};
    }

    private EventFilter() {}

    public static Schema schema() {
        return Schema.of(EventFilter.class);
    }

    /** Returns which events a sink is to get. */
    public static Predicate<Event> of(Stage<SinkFactory> sink) {
        Set<String> types = Arrays.stream(
                        Settings.of(sink.values()).as(Config.class).events())
                .map(type -> type.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return event -> types.isEmpty() || types.contains(event.detail().type());
    }
}
