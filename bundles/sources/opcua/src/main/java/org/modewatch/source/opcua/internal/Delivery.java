package org.modewatch.source.opcua.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Reading;
import org.modewatch.api.output.Event;
import org.modewatch.source.opcua.internal.OpcUaSourceFactory.Config;

/** Takes one subscription's messages through a sampler into the mailbox, and tells the user what was wrong in them. */
final class Delivery implements Sampler.Output {
    private final String url;
    private final List<Node> nodes;
    private final Mailbox mailbox;
    private final Surroundings surroundings;
    private final Sampler sampler;
    private final Set<String> warned = new HashSet<>();
    private boolean flowing;

    Delivery(Config config, List<Node> nodes, Mailbox mailbox, Surroundings surroundings) {
        this.nodes = nodes;
        this.mailbox = mailbox;
        this.surroundings = surroundings;
        url = config.url();
        sampler = new Sampler(nodes.size(), config.intervalMillis(), config.delayMillis(), mailbox.position(), this);
    }

    /** Returns whether samples have come of the messages so far. */
    boolean take(List<Subscription.Message> messages) throws IOException {
        for (Subscription.Message message : messages) {
            long now = message.time().toEpochMilli();
            sampler.add(
                    message.changes().stream().map(item -> change(item, now)).toList(), now);
            if (!message.more()) {
                sampler.advance(now);
            }
        }
        mailbox.secure(sampler.position());
        return flowing;
    }

    void finish() throws IOException {
        sampler.flush();
        mailbox.secure(sampler.position());
    }

    @Override
    public void sample(long time, double[] values) throws IOException {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(nodes.get(i).channel(), values[i]);
        }
        mailbox.add(url, new Reading(Event.DEFAULT_KEY, Instant.ofEpochMilli(time), named, false));
        flowing = true;
    }

    @Override
    public void misplaced(Sampler.Change change) {
        warnOnce(
                nodes.get(change.channel())
                        + " has values that are late or from a wrong clock, so the server's time is used; if late, raise 'delayMillis'");
    }

    private Sampler.Change change(MonitoredItemNotification item, long now) {
        int channel = item.getClientHandle().intValue();
        Node node = nodes.get(channel);
        DataValue data = item.getValue();
        StatusCode status = data.statusCode();
        if (status.value() == StatusCodes.Bad_NodeIdUnknown) {
            throw Subscription.refused(node, status);
        }
        if (!status.isGood()) {
            warnOnce(node + " counts as missing while its quality is " + Calls.name(status));
        }
        if (status.isOverflowSet()) {
            warnOnce("the server dropped values of " + node + ", which count as missing; raise 'queue'");
        }
        long serverTime = Math.min(now, millis(data.serverTime(), now));
        return new Sampler.Change(
                channel,
                node.number(data, mailbox::valueOf),
                millis(data.sourceTime(), serverTime),
                serverTime,
                status.isOverflowSet());
    }

    private void warnOnce(String warning) {
        if (warned.add(warning)) {
            surroundings.warn(warning);
        }
    }

    private static long millis(@Nullable DateTime time, long otherwise) {
        return time == null || time.isInvalid()
                ? otherwise
                : time.getJavaInstant().toEpochMilli();
    }
}
