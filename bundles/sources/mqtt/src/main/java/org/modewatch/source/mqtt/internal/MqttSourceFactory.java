package org.modewatch.source.mqtt.internal;

import java.io.IOException;
import java.util.Optional;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.delivery.Tls;
import org.modewatch.mqtt.Broker;
import org.modewatch.mqtt.Message;
import org.modewatch.mqtt.Subscription;
import org.modewatch.mqtt.TopicFilter;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code mqtt}. */
@Component(property = "modewatch.name=mqtt")
public final class MqttSourceFactory implements SourceFactory {
    @ObjectClassDefinition(name = "MQTT", description = "Subscribes to a broker, at QoS 1 and with a lasting session.")
    @interface Config {
        @AttributeDefinition(description = Broker.URL)
        String url();

        @AttributeDefinition(description = "The topics to take. What + and # match is the key.")
        String topic();

        @AttributeDefinition(description = "Whether each topic holds one tag, which its last level names.")
        boolean tagPerTopic() default false;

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
    public Source create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        Broker broker = new Broker(
                config.url(),
                config.version(),
                new Broker.Login(config.clientId(), config.username(), config.password()),
                new Tls(config.ca(), config.certificate(), config.privateKey()));
        TopicFilter filter = new TopicFilter(config.topic());
        Topics topics = new Topics(filter, config.tagPerTopic());
        Subscription subscription = new Subscription(broker, filter, true, surroundings);
        return intake -> subscription.run(intake, (mailbox, link) -> message -> add(message, topics, mailbox));
    }

    private static void add(Message message, Topics topics, Mailbox mailbox) throws IOException {
        Optional<Topics.Origin> origin = topics.origin(message.topic());
        if (origin.isPresent()) {
            mailbox.add(message.topic(), origin.get().key(), origin.get().tag(), message.payload());
        } else {
            mailbox.reject(message.topic(), message.payload(), "it is from an earlier subscription of this client id");
        }
    }
}
