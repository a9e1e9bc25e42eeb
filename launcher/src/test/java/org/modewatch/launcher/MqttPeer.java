package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The plant's side of a broker. It uses another client library than modewatch does. */
final class MqttPeer implements AutoCloseable {
    private final MqttClient client;

    record Heard(String topic, byte[] payload) {
        String text() {
            return new String(payload, UTF_8);
        }
    }

    private MqttPeer(String url, String id) throws MqttException {
        client = new MqttClient(url, id, new MemoryPersistence());
        client.setTimeToWait(Service.PATIENCE.toMillis());
    }

    static MqttPeer clean(String url) throws MqttException {
        return new MqttPeer(url, MqttClient.generateClientId()).connect(true);
    }

    /** Returns a peer that also hears what was published while it was away. */
    static MqttPeer lasting(String url, String filter, List<Heard> heard) throws MqttException {
        MqttPeer peer = new MqttPeer(url, "lasting");
        peer.client.setCallback(new MqttCallback() {
            @Override
            public void messageArrived(String topic, MqttMessage message) {
                heard.add(new Heard(topic, message.getPayload()));
            }

            @Override
            public void connectionLost(Throwable cause) {}

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
        peer.connect(false).client.subscribe(filter, 1);
        return peer;
    }

    private MqttPeer connect(boolean clean) throws MqttException {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        options.setCleanSession(clean);
        client.connect(options);
        return this;
    }

    void publish(String topic, String text) throws MqttException {
        publish(topic, text.getBytes(UTF_8));
    }

    void publish(String topic, byte[] payload) throws MqttException {
        try {
            client.publish(topic, payload, 1, false);
        } catch (MqttException e) {
            if (e.getReasonCode() != MqttException.REASON_CODE_CONNECTION_LOST) {
                throw e;
            }
            // Moquette has been seen to drop a publisher. A device would send again too.
            connect(true).client.publish(topic, payload, 1, false);
        }
    }

    /** Returns a list that grows with what arrives. */
    List<Heard> listen(String filter) throws MqttException {
        List<Heard> heard = new CopyOnWriteArrayList<>();
        client.subscribe(filter, 1, (topic, message) -> heard.add(new Heard(topic, message.getPayload())));
        return heard;
    }

    @Override
    public void close() throws MqttException {
        if (client.isConnected()) {
            client.disconnect(0);
        }
        client.close(true);
    }
}
