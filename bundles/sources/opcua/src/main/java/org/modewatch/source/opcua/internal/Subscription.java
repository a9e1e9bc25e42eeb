package org.modewatch.source.opcua.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.modewatch.api.BadInputException;

/**
 * Fetches a subscription's messages in order, on the caller's thread. Milo's own class hides the server's time of each
 * message, and acknowledges it before it is safe.
 */
final class Subscription {
    /** How long the server is asked to keep the subscription and its queues while we are away. */
    private static final Duration LIFETIME = Duration.ofMinutes(1);

    /** Asked for 1, Milo's server sends no keep-alive at all. */
    private static final int KEEP_ALIVE_PERIODS = 2;

    private static final int NODES_PER_CALL = 50;
    private static final int GRACE_MILLIS = 5000;
    private static final int RETRY_MILLIS = 250;

    private final OpcUaClient client;
    private final UInteger id;
    private final long patienceMillis;
    private List<SubscriptionAcknowledgement> taken = List.of();
    private long expected = 1;

    /**
     * What the server had to say at {@code time}, by its clock; perhaps that nothing has changed.
     *
     * @param more whether further changes up to that time did not fit in
     */
    record Message(Instant time, List<MonitoredItemNotification> changes, boolean more) {}

    Subscription(OpcUaClient client, int interval) throws UaException, InterruptedException {
        this.client = client;
        int period = Math.max(100, Math.min(interval, 1000));
        CreateSubscriptionResponse created = Calls.await(client.createSubscriptionAsync(
                period, uint(LIFETIME.toMillis() / period), uint(KEEP_ALIVE_PERIODS), uint(0), true, ubyte(0)));
        id = created.getSubscriptionId();
        patienceMillis = GRACE_MILLIS
                + Math.round(created.getRevisedPublishingInterval()
                        * created.getRevisedMaxKeepAliveCount().doubleValue());
    }

    /** Has the nodes watched; a change carries its node's index as its handle. Returns the slowest interval granted. */
    double watch(List<Node> nodes, int interval, int queue) throws UaException, InterruptedException {
        double slowest = 0;
        for (int from = 0; from < nodes.size(); from += NODES_PER_CALL) {
            List<MonitoredItemCreateRequest> requests = IntStream.range(
                            from, Math.min(nodes.size(), from + NODES_PER_CALL))
                    .mapToObj(i -> new MonitoredItemCreateRequest(
                            valueOf(nodes.get(i)),
                            MonitoringMode.Reporting,
                            new MonitoringParameters(uint(i), (double) interval, null, uint(queue), false)))
                    .toList();
            MonitoredItemCreateResult[] results =
                    requireNonNull(Calls.await(client.createMonitoredItemsAsync(id, TimestampsToReturn.Both, requests))
                            .getResults());
            for (int i = 0; i < results.length; i++) {
                if (results[i].getStatusCode().isBad()) {
                    throw refused(nodes.get(from + i), results[i].getStatusCode());
                }
                slowest = Math.max(slowest, results[i].getRevisedSamplingInterval());
            }
        }
        return slowest;
    }

    static BadInputException refused(Node node, StatusCode status) {
        return new BadInputException("the server refuses " + node + " (" + Calls.name(status) + "); check 'nodes'");
    }

    /**
     * Acknowledges the messages of the last call, and waits for the next. It rides out a broken connection for as long as
     * the subscription may live.
     *
     * @param overdue hears why no message is coming
     */
    List<Message> next(Consumer<String> overdue) throws UaException, InterruptedException {
        PublishResponse response = publish(overdue);
        NotificationMessage latest = response.getNotificationMessage();
        List<Message> messages = new ArrayList<>();
        long number = latest.getSequenceNumber().longValue();
        for (long missed = expected; missed < number; missed++) {
            messages.add(
                    read(Calls.await(client.republishAsync(id, uint(missed))).getNotificationMessage(), true));
        }
        messages.add(read(latest, response.getMoreNotifications()));
        // A keep-alive bears the number of the message to come.
        long following = contents(latest).length == 0 ? number : number + 1;
        taken = LongStream.range(expected, following)
                .mapToObj(each -> new SubscriptionAcknowledgement(id, uint(each)))
                .toList();
        expected = following;
        return messages;
    }

    private PublishResponse publish(Consumer<String> overdue) throws UaException, InterruptedException {
        long start = System.nanoTime();
        Future<PublishResponse> call = client.publishAsync(taken);
        while (System.nanoTime() - start < LIFETIME.toNanos()) {
            try {
                return call.get(patienceMillis, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                overdue.accept("does not answer");
            } catch (ExecutionException e) {
                UaException fault = Calls.fault(e);
                if (fault.getStatusCode().value() == StatusCodes.Bad_NoSubscription) {
                    throw fault;
                }
                overdue.accept("does not deliver (" + Calls.describe(fault) + ")");
                Thread.sleep(RETRY_MILLIS);
                call = client.publishAsync(taken);
            }
        }
        throw new UaException(StatusCodes.Bad_Timeout);
    }

    private Message read(NotificationMessage message, boolean more) throws UaException {
        List<MonitoredItemNotification> changes = new ArrayList<>();
        for (ExtensionObject encoded : contents(message)) {
            Object content = encoded.decode(client.getStaticEncodingContext());
            if (content instanceof StatusChangeNotification end) {
                throw new UaException(end.getStatus());
            } else if (content instanceof DataChangeNotification data && data.getMonitoredItems() != null) {
                Collections.addAll(changes, data.getMonitoredItems());
            }
        }
        DateTime time = message.getPublishTime();
        return new Message(time.isValid() ? time.getJavaInstant() : Instant.now(), changes, more);
    }

    private ReadValueId valueOf(Node node) {
        NodeId local = node.id()
                .toNodeId(client.getNamespaceTable())
                .orElseThrow(() -> new BadInputException("the server lacks the namespace of " + node + "; it has "
                        + String.join(", ", client.getNamespaceTable().toArray())));
        return new ReadValueId(local, AttributeId.Value.uid(), null, QualifiedName.NULL_VALUE);
    }

    private static ExtensionObject[] contents(NotificationMessage message) {
        return requireNonNullElse(message.getNotificationData(), new ExtensionObject[0]);
    }
}
