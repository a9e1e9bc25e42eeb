package org.modewatch.sink.jdbc.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.delivery.Outbox;
import org.modewatch.postgres.Endpoint;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code jdbc}. */
@Component(property = "modewatch.name=jdbc")
public final class JdbcSinkFactory implements SinkFactory {
    private static final int TIMEOUT_SECONDS = 10;

    @ObjectClassDefinition(name = "Database sink", description = "Writes each event once to a table in PostgreSQL.")
    @interface Config {
        @AttributeDefinition(description = "The database, as jdbc:postgresql://HOST:PORT/DATABASE.")
        String url();

        @AttributeDefinition(description = "The PostgreSQL user.")
        String username() default "";

        @AttributeDefinition(description = "That user's password.", type = AttributeType.PASSWORD)
        String password() default "";

        @AttributeDefinition(description = "The table, which is created if need be; may be SCHEMA.TABLE.")
        String table() default "modewatch_events";
    }

    @Override
    public Sink create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        Endpoint endpoint = new Endpoint(config.url(), config.username(), config.password(), TIMEOUT_SECONDS);
        return new Outbox(
                "jdbc",
                endpoint.address() + " " + config.table(),
                new EventTable(endpoint, config.table()),
                surroundings);
    }
}
