package org.modewatch.sink.webhook.internal;

import java.net.URI;
import java.net.URISyntaxException;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.delivery.Outbox;
import org.modewatch.delivery.Tls;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the sink {@code webhook}. */
@Component(property = "modewatch.name=webhook")
public final class WebhookSinkFactory implements SinkFactory {
    @ObjectClassDefinition(name = "Webhook", description = "Posts each event as JSON to a URL.")
    @interface Config {
        @AttributeDefinition(description = "An http or https address.")
        String url();

        @AttributeDefinition(description = "Sent as a bearer token.", type = AttributeType.PASSWORD)
        String token() default "";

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
        URI url = address(config.url());
        Tls tls = new Tls(config.ca(), config.certificate(), config.privateKey());
        if (tls.isSet() && !url.getScheme().equals("https")) {
            throw new BadInputException("ca and certificate need a url that starts with https://");
        }
        if (!config.token().matches("[!-~]*")) {
            throw new BadInputException("token may hold only visible ASCII characters");
        }
        return new Outbox("webhook", config.url(), new Webhook(url, config.token(), tls, surroundings), surroundings);
    }

    /** The message does not quote it, since many services put their secret in the path. */
    private static URI address(String text) {
        String complaint = "url must look like https://HOST/PATH, without a user or password";
        try {
            URI url = new URI(text);
            if (!text.matches("https?://.*") || url.getHost() == null || url.getUserInfo() != null) {
                throw new BadInputException(complaint);
            }
            return url;
        } catch (URISyntaxException quotesIt) {
            throw new BadInputException(complaint);
        }
    }
}
