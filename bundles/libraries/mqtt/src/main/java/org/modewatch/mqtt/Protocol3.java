package org.modewatch.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.MqttClientBuilder;
import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.message.auth.Mqtt3SimpleAuth;
import com.hivemq.client.mqtt.mqtt3.message.connect.connack.Mqtt3ConnAck;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import com.hivemq.client.mqtt.mqtt3.message.subscribe.suback.Mqtt3SubAckReturnCode;
import io.reactivex.disposables.Disposable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** MQTT 3.1.1. */
final class Protocol3 implements Protocol {
    private final Mqtt3AsyncClient client;

    Protocol3(MqttClientBuilder builder) {
        client = builder.useMqttVersion3().buildAsync();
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
                .cleanSession(!lasting)
                .simpleAuth(login.username().isEmpty() ? null : auth(login))
                .willPublish(will == null ? null : packet(will, MqttQos.AT_LEAST_ONCE))
                .send()
                .thenApply(Mqtt3ConnAck::isSessionPresent);
    }

    @Override
    public CompletableFuture<Boolean> subscribe(String filter) {
        return client.subscribeWith()
                .topicFilter(filter)
                .qos(MqttQos.AT_LEAST_ONCE)
                .send()
                .thenApply(answer -> !answer.getReturnCodes().contains(Mqtt3SubAckReturnCode.SUCCESS_MAXIMUM_QOS_0));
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

    private static Mqtt3SimpleAuth auth(Broker.Login login) {
        var user = Mqtt3SimpleAuth.builder().username(login.username());
        return login.password().isEmpty()
                ? user.build()
                : user.password(login.password().getBytes(UTF_8)).build();
    }

    private static Mqtt3Publish packet(Message message, MqttQos qos) {
        return Mqtt3Publish.builder()
                .topic(message.topic())
                .payload(message.payload())
                .qos(qos)
                .retain(message.retained())
                .build();
    }
}
