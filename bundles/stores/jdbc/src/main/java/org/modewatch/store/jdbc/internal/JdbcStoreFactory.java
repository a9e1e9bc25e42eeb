package org.modewatch.store.jdbc.internal;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.store.Store;
import org.modewatch.api.store.StoreFactory;
import org.modewatch.postgres.Endpoint;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the store {@code jdbc}. */
@Component(property = "modewatch.name=jdbc")
public final class JdbcStoreFactory implements StoreFactory {
    @ObjectClassDefinition(
            name = "Database store",
            description = "Keeps modes in PostgreSQL, or in an embedded H2 database.")
    @interface Config {
        @AttributeDefinition(
                description =
                        "The PostgreSQL database, as jdbc:postgresql://HOST:PORT/DATABASE. If empty, an H2 database in the pipeline's own folder.")
        String url() default "";

        @AttributeDefinition(description = "The PostgreSQL user.")
        String username() default "";

        @AttributeDefinition(
                description = "That user's password. Write ${NAME} to take it from the environment.",
                type = AttributeType.PASSWORD)
        String password() default "";

        @AttributeDefinition(
                description = "How long to wait for PostgreSQL to connect or to answer.",
                min = "2",
                max = "3600")
        int timeoutSeconds() default 8;
    }

    @Override
    public Store create(Settings settings, Surroundings surroundings) {
        return new JdbcStore(database(settings.as(Config.class), surroundings), surroundings.pipeline());
    }

    private static Database database(Config config, Surroundings surroundings) {
        if (!config.url().isBlank()) {
            return new Postgres(
                    new Endpoint(config.url(), config.username(), config.password(), config.timeoutSeconds()));
        }
        if (!config.username().isEmpty() || !config.password().isEmpty()) {
            throw new BadInputException("username and password are for PostgreSQL; add its url, or leave them out");
        }
        return new EmbeddedH2(surroundings.folder());
    }
}
