package org.modewatch.mqtt;

import com.hivemq.client.mqtt.MqttClientBuilder;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import io.reactivex.disposables.Disposable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hides that the client has a set of types for each version of MQTT. */
interface Protocol {
    int KEEP_ALIVE_SECONDS = 20;

    enum Version {
        V5,
        V3;

        Protocol speak(MqttClientBuilder client) {
            return this == V5 ? new Protocol5(client) : new Protocol3(client);
        }
    }

    /** A message that the broker will send again unless it is acknowledged. */
    record Delivery(Message message, Runnable acknowledgement) {}

    /** Passes on all that arrives, on the network's thread. */
    Disposable listen(Consumer<Delivery> listener);

    /** Completes with whether the broker still had the session. */
    CompletableFuture<Boolean> connect(Broker.Login login, boolean lasting, @Nullable Message will);

    /** Completes with whether QoS 1 was granted. */
    CompletableFuture<Boolean> subscribe(String filter);

    CompletableFuture<?> unsubscribe(String filter);

    CompletableFuture<?> publish(Message message, MqttQos qos);

    CompletableFuture<?> disconnect();
}
