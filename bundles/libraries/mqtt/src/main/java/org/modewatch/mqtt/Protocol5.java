package org.modewatch.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.MqttClientBuilder;
import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.message.auth.Mqtt5SimpleAuth;
import com.hivemq.client.mqtt.mqtt5.message.connect.connack.Mqtt5ConnAck;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import com.hivemq.client.mqtt.mqtt5.message.subscribe.suback.Mqtt5SubAckReasonCode;
import io.reactivex.disposables.Disposable;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** MQTT 5. */
final class Protocol5 implements Protocol {
    private static final Duration SESSION = Duration.ofDays(7);

    /** Many, so that one wait for the disk covers many messages. */
    private static final int MOST_UNACKNOWLEDGED = 30_000;

    private final Mqtt5AsyncClient client;

    Protocol5(MqttClientBuilder builder) {
        client = builder.useMqttVersion5().buildAsync();
    }

    @Override
    public Disposable listen(Consumer<Delivery> listener) {
        return client.toRx()
                .publishes(MqttGlobalPublishFilter.ALL, true)
                .subscribe(
                        publish -> listener.accept(new Delivery(
                                new Message(
                                        publish.getTopic().toString(), publish.getPayloadAsBytes(), publish.isRetain()),
                                publish::acknowledge)),
                        reportedAsDisconnection -> {});
    }

    @Override
    public CompletableFuture<Boolean> connect(Broker.Login login, boolean lasting, @Nullable Message will) {
        return client.connectWith()
                .keepAlive(KEEP_ALIVE_SECONDS)
                .cleanStart(!lasting)
                .sessionExpiryInterval(lasting ? SESSION.toSeconds() : 0)
                .restrictions()
                .receiveMaximum(MOST_UNACKNOWLEDGED)
                .applyRestrictions()
                .simpleAuth(login.username().isEmpty() ? null : auth(login))
                .willPublish(will == null ? null : packet(will, MqttQos.AT_LEAST_ONCE))
                .send()
                .thenApply(Mqtt5ConnAck::isSessionPresent);
    }

    @Override
    public CompletableFuture<Boolean> subscribe(String filter) {
        return client.subscribeWith()
                .topicFilter(filter)
                .qos(MqttQos.AT_LEAST_ONCE)
                .send()
                .thenApply(answer -> !answer.getReasonCodes().contains(Mqtt5SubAckReasonCode.GRANTED_QOS_0));
    }

    @Override
    public CompletableFuture<?> unsubscribe(String filter) {
        return client.unsubscribeWith().topicFilter(filter).send();
    }

    @Override
    public CompletableFuture<?> publish(Message message, MqttQos qos) {
        return client.publish(packet(message, qos));
    }

    @Override
    public CompletableFuture<?> disconnect() {
        return client.disconnect();
    }

    private static Mqtt5SimpleAuth auth(Broker.Login login) {
        var user = Mqtt5SimpleAuth.builder().username(login.username());
        return login.password().isEmpty()
                ? user.build()
                : user.password(login.password().getBytes(UTF_8)).build();
    }

    private static Mqtt5Publish packet(Message message, MqttQos qos) {
        return Mqtt5Publish.builder()
                .topic(message.topic())
                .payload(message.payload())
                .qos(qos)
                .retain(message.retained())
                .build();
    }
}
