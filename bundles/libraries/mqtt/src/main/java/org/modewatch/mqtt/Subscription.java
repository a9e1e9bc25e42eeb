package org.modewatch.mqtt;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Mailbox;

/**
 * Moves a broker's messages into a pipeline's mailbox, and acknowledges them in order once they are safe there.
 *
 * @param lasting whether the broker is to keep messages while the pipeline is away
 */
public record Subscription(Broker broker, TopicFilter filter, boolean lasting, Surroundings surroundings) {
    /** Adds what a message holds to the mailbox. */
    public interface Reader {
        void read(Message message) throws IOException;
    }

    /**
     * Runs until the connection fails.
     *
     * @param readers gives the reader for the connection
     */
    public void run(Intake intake, BiFunction<Mailbox, Link, Reader> readers) throws IOException, InterruptedException {
        Mailbox mailbox = intake.mailbox();
        intake.stalled("connecting to " + broker);
        try (Link link = Link.open(broker, surroundings, "source", lasting, null)) {
            // The mailbox's position is the filter that the session is subscribed to.
            String position = filter.toString();
            String earlier = link.isResumed() ? mailbox.position() : "";
            if (!link.subscribe(position)) {
                surroundings.warn(broker + " grants only QoS 0, so messages can be lost in an outage");
            }
            if (!earlier.isEmpty() && !earlier.equals(position)) {
                link.unsubscribe(earlier);
            }
            intake.stalled("");
            Reader reader = readers.apply(mailbox, link);
            while (true) {
                List<Protocol.Delivery> batch = link.receive();
                for (Protocol.Delivery delivery : batch) {
                    // Each subscribing brings the retained messages again, which a resumed session has had.
                    if (!(delivery.message().retained() && earlier.equals(position))) {
                        reader.read(delivery.message());
                    }
                }
                mailbox.secure(position);
                link.acknowledge(batch);
            }
        }
    }
}
