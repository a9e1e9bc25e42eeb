package org.modewatch.source.opcua.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Source;
import org.modewatch.source.opcua.internal.OpcUaSourceFactory.Config;

/** Follows one subscription until it is lost. The engine then runs the source again, which makes a new one. */
record OpcUaSource(Config config, List<Node> nodes, Server server, Surroundings surroundings) implements Source {
    private static final String STALE = "the stream is stale: ";

    @Override
    public void run(Intake intake) throws IOException, InterruptedException {
        Delivery delivery = new Delivery(config, nodes, intake.mailbox(), surroundings);
        intake.stalled(STALE + "connecting to " + config.url());
        try (Threads threads = new Threads()) {
            OpcUaClient client = server.connect(threads);
            try {
                follow(client, delivery, intake);
            } finally {
                leave(client);
            }
        } catch (UaException e) {
            delivery.finish();
            throw new IOException(STALE + "no subscription at " + config.url() + " (" + Calls.describe(e) + ")", e);
        }
    }

    private void follow(OpcUaClient client, Delivery delivery, Intake intake)
            throws IOException, UaException, InterruptedException {
        Subscription subscription = new Subscription(client, config.intervalMillis());
        double granted = subscription.watch(nodes, config.intervalMillis(), config.queue());
        if (granted > config.intervalMillis()) {
            surroundings.warn(
                    "the server samples some nodes only every " + Math.round(granted) + " ms; raise 'intervalMillis'");
        }
        intake.stalled(STALE + "subscribed, but no data yet");
        while (true) {
            if (delivery.take(subscription.next(why -> intake.stalled(STALE + config.url() + " " + why)))) {
                intake.stalled("");
            }
        }
    }

    /** Servers have few sessions, so ours is handed back even when this thread has been interrupted. */
    private static void leave(OpcUaClient client) {
        client.disconnectAsync().completeOnTimeout(client, 1, TimeUnit.SECONDS).join();
    }
}
