package org.modewatch.source.sparkplug.internal;

import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.delivery.Tls;
import org.modewatch.mqtt.Broker;
import org.modewatch.mqtt.Subscription;
import org.modewatch.mqtt.TopicFilter;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code sparkplug}. */
@Component(property = "modewatch.name=sparkplug")
public final class SparkplugSourceFactory implements SourceFactory {
    @ObjectClassDefinition(
            name = "Sparkplug B",
            description =
                    "Takes the metrics of edge nodes and their devices. The key is GROUP/NODE or GROUP/NODE/DEVICE.")
    @interface Config {
        @AttributeDefinition(description = Broker.URL)
        String url();

        @AttributeDefinition(description = "The topics to take: spBv1.0/#, spBv1.0/GROUP/# or spBv1.0/GROUP/+/NODE/#.")
        String topic() default "spBv1.0/#";

        @AttributeDefinition(
                description =
                        "Whether to ask a node for its births when they or other messages were missed. This writes to the plant.")
        boolean rebirth() default false;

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

    private static final Pattern WHOLE_NODES = Pattern.compile("spBv1\\.0(/[^/]+(/\\+(/[^/]+)?)?)?/#");

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        Broker broker = new Broker(
                config.url(),
                config.version(),
                new Broker.Login(config.clientId(), config.username(), config.password()),
                new Tls(config.ca(), config.certificate(), config.privateKey()));
        if (!WHOLE_NODES.matcher(config.topic()).matches()) {
            throw new BadInputException(
                    "topic must take all messages of a node: spBv1.0/#, spBv1.0/GROUP/# or spBv1.0/GROUP/+/NODE/#");
        }
        // The specification has a host start with a clean session, since nodes publish at QoS 0.
        Subscription subscription = new Subscription(broker, new TopicFilter(config.topic()), false, surroundings);
        return intake -> subscription.run(
                intake,
                (mailbox, link) -> new Plant(mailbox, surroundings::warn, config.rebirth() ? link::post : null));
    }
}
