package org.modewatch.mqtt;

import static java.util.Objects.requireNonNullElse;

import com.hivemq.client.mqtt.MqttClient;
import com.hivemq.client.mqtt.MqttClientBuilder;
import com.hivemq.client.mqtt.MqttClientSslConfig;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.datatypes.MqttTopic;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.reactivex.disposables.Disposable;
import io.reactivex.schedulers.Schedulers;
import java.io.Closeable;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Surroundings;
import org.modewatch.delivery.Courier;
import org.modewatch.delivery.Tls;

/** One connection to a broker, with a thread that ends when it is closed. It never reconnects: its user opens another. */
public final class Link implements Closeable {
    private static final long CONNECT_SECONDS = 10;
    private static final long ANSWER_SECONDS = 30;
    private static final long CLOSING_MILLIS = 500;

    static {
        // The client starts these shared pools, which are not used here and would outlive the bundle.
        Schedulers.shutdown();
    }

    private final Broker broker;
    private final @Nullable Message will;
    private final NioEventLoopGroup network;
    private final Protocol protocol;
    private final Disposable listening;
    private final Arrivals arrivals = new Arrivals();
    private final CompletableFuture<Throwable> lost = new CompletableFuture<>();
    private boolean resumed;

    private Link(Broker broker, MqttClientBuilder client, Protocol.Version version, @Nullable Message will) {
        this.broker = broker;
        this.will = will;
        network = new NioEventLoopGroup(1, new DefaultThreadFactory("modewatch mqtt", true));
        protocol = version.speak(client.executorConfig()
                .nettyExecutor(network)
                .applicationScheduler(Schedulers.from(Runnable::run))
                .applyExecutorConfig()
                .addDisconnectedListener(context -> lost.complete(context.getCause())));
        listening = protocol.listen(arrivals::put); // before connecting: a resumed session delivers at once
    }

    /**
     * Connects.
     *
     * @param role tells this client from the pipeline's others
     * @param lasting whether the broker is to keep subscriptions and messages while this client is away
     * @param will is published when the connection ends, however it does
     */
    public static Link open(
            Broker broker, Surroundings surroundings, String role, boolean lasting, @Nullable Message will)
            throws IOException, InterruptedException {
        String id =
                broker.login.clientId().isEmpty() ? ClientIds.of(surroundings.folder(), role) : broker.login.clientId();
        for (int attempt = 0; ; attempt++) {
            Link link =
                    new Link(broker, client(broker, surroundings).identifier(id), broker.versions.get(attempt), will);
            try {
                link.connect(lasting);
                return link;
            } catch (Failure e) {
                if (attempt + 1 == broker.versions.size() || !e.mayBeOlderBroker) {
                    throw e;
                }
            }
        }
    }

    /** Checks a topic that a user gave in {@code setting}. */
    public static void checkTopic(String setting, String topic) {
        try {
            MqttTopic.of(topic);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(setting + " must be a topic: not empty, and without + or #");
        }
    }

    /** Returns once the broker has all these, which go in order at QoS 1. */
    public void publish(List<Message> messages) throws IOException, InterruptedException {
        List<CompletableFuture<?>> sent = new ArrayList<>();
        try {
            messages.forEach(message -> sent.add(protocol.publish(message, MqttQos.AT_LEAST_ONCE)));
            for (int i = 0; i < sent.size(); i++) {
                await(
                        sent.get(i),
                        ANSWER_SECONDS,
                        "publish to '" + messages.get(i).topic() + "' at");
            }
        } finally {
            sent.forEach(answer -> answer.cancel(false));
        }
    }

    /** Sends at QoS 0, and does not wait. */
    @SuppressWarnings("FutureReturnValueIgnored") // a broken connection shows at the next read
    public void post(Message message) {
        protocol.publish(message, MqttQos.AT_MOST_ONCE);
    }

    /** Throws if the connection has ended. */
    public void check() throws IOException {
        if (lost.isDone()) {
            throw new Failure("lost the connection to " + broker, lost.join());
        }
    }

    @Override
    public void close() {
        arrivals.close();
        if (will != null && !lost.isDone()) {
            linger(protocol.publish(will, MqttQos.AT_LEAST_ONCE)); // a broker drops the will at an orderly end
        }
        if (!lost.isDone()) {
            linger(protocol.disconnect());
        }
        listening.dispose();
        linger(network.shutdownGracefully(0, CLOSING_MILLIS, TimeUnit.MILLISECONDS));
    }

    boolean isResumed() {
        return resumed;
    }

    /** Returns whether QoS 1 was granted. */
    boolean subscribe(String filter) throws IOException, InterruptedException {
        return await(protocol.subscribe(filter), ANSWER_SECONDS, "subscribe to '" + filter + "' at");
    }

    void unsubscribe(String filter) throws IOException, InterruptedException {
        await(protocol.unsubscribe(filter), ANSWER_SECONDS, "unsubscribe from '" + filter + "' at");
    }

    /** Returns what has arrived, which may be nothing. A lost connection shows only when nothing is left. */
    List<Protocol.Delivery> receive() throws IOException, InterruptedException {
        boolean ended = lost.isDone();
        List<Protocol.Delivery> batch = arrivals.take();
        if (ended && batch.isEmpty()) {
            check();
        }
        return batch;
    }

    void acknowledge(List<Protocol.Delivery> batch) {
        if (!lost.isDone()) {
            batch.forEach(delivery -> delivery.acknowledgement().run());
        }
    }

    private void connect(boolean lasting) throws IOException, InterruptedException {
        boolean connected = false;
        try {
            resumed = await(protocol.connect(broker.login, lasting, will), 3 * CONNECT_SECONDS, "connect to");
            connected = true;
        } finally {
            if (!connected) {
                lost.complete(new IOException("never connected"));
                close();
            }
        }
    }

    private <T> T await(CompletableFuture<T> answer, long seconds, String action)
            throws IOException, InterruptedException {
        String failure = "cannot " + action + " " + broker;
        try {
            CompletableFuture.anyOf(answer, lost).get(seconds, TimeUnit.SECONDS);
            if (answer.isDone()) {
                return answer.get();
            }
            throw new Failure(failure, lost.join());
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw Failure.isFinal(cause)
                    ? new Courier.Refused(failure + ": " + Failure.reason(cause))
                    : new Failure(failure, cause);
        } catch (TimeoutException e) {
            throw new IOException(failure + ": no answer in " + seconds + " s");
        }
    }

    /** Gives a step of closing a moment, also on a thread that was told to stop. */
    private static void linger(Future<?> step) {
        boolean interrupted = Thread.interrupted();
        try {
            step.get(CLOSING_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        } catch (ExecutionException | TimeoutException e) {
            step.cancel(false);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static MqttClientBuilder client(Broker broker, Surroundings surroundings) throws IOException {
        return MqttClient.builder()
                .transportConfig()
                .serverHost(broker.host)
                .serverPort(broker.port)
                .sslConfig(broker.secure ? ssl(broker.tls, surroundings) : null)
                .socketConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .mqttConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .applyTransportConfig();
    }

    /** Without a verifier of ours, the client checks the host name as HTTPS does. */
    private static MqttClientSslConfig ssl(Tls tls, Surroundings surroundings) throws IOException {
        try {
            return MqttClientSslConfig.builder()
                    .trustManagerFactory(tls.ca().isEmpty() ? null : tls.trust(surroundings))
                    .keyManagerFactory(tls.certificate().isEmpty() ? null : tls.identity(surroundings))
                    .build();
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException("the files for TLS cannot be used: " + e.getMessage());
        }
    }
}
