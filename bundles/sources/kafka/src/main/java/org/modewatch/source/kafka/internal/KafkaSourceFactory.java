package org.modewatch.source.kafka.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.delivery.Tls;
import org.modewatch.kafka.Connection;
import org.modewatch.kafka.Topic;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code kafka}. */
@Component(property = "modewatch.name=kafka")
public final class KafkaSourceFactory implements SourceFactory {
    @ObjectClassDefinition(name = "Kafka", description = "Reads samples from a Kafka topic.")
    @interface Config {
        @AttributeDefinition(description = Connection.SERVERS)
        String[] servers();

        @AttributeDefinition(
                description = "The topic to read. A record's key names the machine, and its value holds the samples.")
        String topic();

        @AttributeDefinition(description = Connection.TLS)
        boolean tls() default false;

        @AttributeDefinition(description = Tls.CA)
        String ca() default "";

        @AttributeDefinition(description = Tls.CERTIFICATE)
        String certificate() default "";

        @AttributeDefinition(description = Tls.PRIVATE_KEY)
        String privateKey() default "";

        @AttributeDefinition(description = Connection.USERNAME)
        String username() default "";

        @AttributeDefinition(description = Connection.PASSWORD, type = AttributeType.PASSWORD)
        String password() default "";

        @AttributeDefinition(description = Connection.MECHANISM)
        Connection.Mechanism mechanism() default Connection.Mechanism.PLAIN;
    }

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        Topic topic = new Topic(settings.as(Config.class).topic(), settings, surroundings);
        return new KafkaSource(topic, surroundings);
    }
}
