package org.modewatch.sink.kafka.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.delivery.Outbox;
import org.modewatch.delivery.Tls;
import org.modewatch.kafka.Connection;
import org.modewatch.kafka.Topic;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code kafka}. */
@Component(property = "modewatch.name=kafka")
public final class KafkaSinkFactory implements SinkFactory {
    @ObjectClassDefinition(name = "Kafka", description = "Sends events to a Kafka topic.")
    @interface Config {
        @AttributeDefinition(description = Connection.SERVERS)
        String[] servers();

        @AttributeDefinition(
                description =
                        "The topic to write to, which must exist. Each event is a JSON record under its machine's key.")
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
    public Sink create(Settings settings, Surroundings surroundings) {
        Topic topic = new Topic(settings.as(Config.class).topic(), settings, surroundings);
        return new Outbox("kafka", topic.toString(), new KafkaCourier(topic), surroundings);
    }
}
