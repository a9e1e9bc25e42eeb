package org.modewatch.mqtt;

import static java.util.Objects.requireNonNullElse;

import com.hivemq.client.mqtt.exceptions.ConnectionClosedException;
import com.hivemq.client.mqtt.exceptions.MqttEncodeException;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3ConnAckException;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3SubAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5DisconnectException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5PubAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5SubAckException;
import com.hivemq.client.mqtt.mqtt5.message.connect.connack.Mqtt5ConnAckReasonCode;
import com.hivemq.client.mqtt.mqtt5.message.publish.puback.Mqtt5PubAckReasonCode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** A fault of the client, in words. It keeps no cause, whose stack trace in the log would make an outage look like a bug. */
final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    final boolean mayBeOlderBroker;

    Failure(String what, Throwable fault) {
        super(what + ": " + reason(fault));
        mayBeOlderBroker = mayBeOlderBroker(fault);
    }

    /** Returns the reason in words, which hold no password. */
    static String reason(Throwable fault) {
        if (fault instanceof Mqtt5ConnAckException refusal) {
            return "the broker refuses: " + words(refusal.getMqttMessage().getReasonCode());
        } else if (fault instanceof Mqtt3ConnAckException refusal) {
            return "the broker refuses: " + words(refusal.getMqttMessage().getReturnCode());
        } else if (fault instanceof Mqtt5SubAckException refusal) {
            return "the broker refuses: "
                    + words(refusal.getMqttMessage().getReasonCodes().get(0));
        } else if (fault instanceof Mqtt3SubAckException) {
            return "the broker refuses; check this user's rights to the topic";
        } else if (fault instanceof Mqtt5PubAckException refusal) {
            return "the broker refuses: " + words(refusal.getMqttMessage().getReasonCode());
        } else if (fault instanceof Mqtt5DisconnectException end) {
            return words(end.getMqttMessage().getReasonCode());
        }
        if (fault instanceof ConnectionClosedException && fault.getCause() == null) {
            return "the broker closed the connection";
        }
        Throwable root = causes(fault).reduce(fault, (outer, inner) -> inner);
        String text = requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
        if (causes(fault).anyMatch(SSLException.class::isInstance)) {
            // A record that is not TLS is quoted in full, as hexadecimal digits.
            return "TLS failed: " + text.replaceFirst(": \\p{XDigit}+$", "") + "; check ca, certificate and the url";
        }
        return root instanceof UnknownHostException ? "the host name is unknown" : text;
    }

    /** A broker without MQTT 5 may say so, answer in its own version, or just hang up. */
    private static boolean mayBeOlderBroker(Throwable fault) {
        return causes(fault)
                .noneMatch(cause -> cause instanceof ConnectException
                        || cause instanceof NoRouteToHostException
                        || cause instanceof UnknownHostException
                        || cause instanceof SSLException
                        || (cause instanceof Mqtt5ConnAckException refusal
                                && refusal.getMqttMessage().getReasonCode()
                                        != Mqtt5ConnAckReasonCode.UNSUPPORTED_PROTOCOL_VERSION));
    }

    /** Returns whether the message itself is at fault, so that sending it again cannot help. */
    static boolean isFinal(Throwable fault) {
        return fault instanceof MqttEncodeException
                || (fault instanceof Mqtt5PubAckException refusal
                        && refusal.getMqttMessage().getReasonCode() == Mqtt5PubAckReasonCode.TOPIC_NAME_INVALID);
    }

    private static Stream<Throwable> causes(Throwable fault) {
        return Stream.iterate(fault, cause -> cause != null, Throwable::getCause);
    }

    private static String words(Enum<?> code) {
        return code.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
