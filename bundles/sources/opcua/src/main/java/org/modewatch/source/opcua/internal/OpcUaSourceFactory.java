package org.modewatch.source.opcua.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code opcua}. */
@Component(property = "modewatch.name=opcua")
public final class OpcUaSourceFactory implements SourceFactory {
    @ObjectClassDefinition(
            name = "OPC UA",
            description = "Subscribes to nodes of a server, and makes evenly spaced samples of their changes.")
    @interface Config {
        @AttributeDefinition(description = "The server, as opc.tcp://HOST:PORT.")
        String url();

        @AttributeDefinition(description = "The channels, each as NAME=NODE, such as flow=ns=2;s=Pump.Flow.")
        String[] nodes();

        @AttributeDefinition(description = "Milliseconds from one sample to the next.", min = "1", max = "3600000")
        int intervalMillis() default 1000;

        @AttributeDefinition(
                description = "Milliseconds for which a sample waits for values that reach the server late.",
                min = "0",
                max = "3600000")
        int delayMillis() default 2000;

        @AttributeDefinition(
                description = "How many changes of each node the server keeps until they are fetched.",
                min = "2",
                max = "100000")
        int queue() default 1000;

        @AttributeDefinition(description = "Whether messages are signed and encrypted, only signed, or neither.")
        Security security() default Security.ENCRYPT;

        @AttributeDefinition(
                description = "The folder of trusted certificates; by default opcua/trusted in the pipeline's folder.")
        String trust() default "";

        @AttributeDefinition(description = "The user's name; without one the session is anonymous.")
        String username() default "";

        @AttributeDefinition(description = "The user's password.")
        String password() default "";
    }

    private final Runs runs = new Runs();

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        Config config = settings.as(Config.class);
        Source source =
                new OpcUaSource(config, Node.parse(config.nodes()), new Server(config, surroundings), surroundings);
        return intake -> runs.run(source, intake);
    }

    @Deactivate
    void endThreads() throws InterruptedException {
        runs.end();
        Threads.awaitShared();
    }
}
