package org.modewatch.sink.mqtt.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.delivery.Outbox;
import org.modewatch.delivery.Tls;
import org.modewatch.mqtt.Broker;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code mqtt}. */
@Component(property = "modewatch.name=mqtt")
public final class MqttSinkFactory implements SinkFactory {
    @ObjectClassDefinition(
            name = "MQTT",
            description = "Publishes events as JSON, at QoS 1. They wait on the disk while the broker is down.")
    @interface Config {
        @AttributeDefinition(description = Broker.URL)
        String url();

        @AttributeDefinition(description = "The topic of an event; it may hold {pipeline}, {key} and {type}.")
        String topic() default "modewatch/{pipeline}/{key}";

        @AttributeDefinition(
                description =
                        "A topic that retains each machine's latest mode event; it may hold {pipeline} and {key}.")
        String modeTopic() default "";

        @AttributeDefinition(
                description = "A topic that retains 'online', or 'offline' as the last will; it may hold {pipeline}.")
        String statusTopic() default "";

        @AttributeDefinition(description = Broker.USERNAME)
        String username() default "";

        @AttributeDefinition(description = Broker.PASSWORD, type = AttributeType.PASSWORD)
        String password() default "";

        @AttributeDefinition(description = Broker.CLIENT_ID)
        String clientId() default "";

        @AttributeDefinition(description = Broker.VERSION)
        String version() default "auto";

        @AttributeDefinition(description = Tls.CA)
        String ca() default "";

        @AttributeDefinition(description = Tls.CERTIFICATE)
        String certificate() default "";

        @AttributeDefinition(description = Tls.PRIVATE_KEY)
        String privateKey() default "";
    }

    @Override
    public Sink create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        Broker broker = new Broker(
                config.url(),
                config.version(),
                new Broker.Login(config.clientId(), config.username(), config.password()),
                new Tls(config.ca(), config.certificate(), config.privateKey()));
        Routes routes = new Routes(surroundings.pipeline(), config.topic(), config.modeTopic(), config.statusTopic());
        String destination = broker + " " + config.topic();
        return new Outbox("mqtt", destination, new Publisher(broker, destination, routes, surroundings), surroundings);
    }
}
