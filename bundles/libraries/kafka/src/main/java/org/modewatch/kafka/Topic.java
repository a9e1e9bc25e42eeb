package org.modewatch.kafka;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;

/** A topic, and the way to its cluster. */
public final class Topic {
    private static final Pattern NAME = Pattern.compile("(?!\\.{1,2}$)[\\w.-]{1,249}");

    private final String name;
    private final Map<String, Object> connection;

    /**
     * Checks the name and the {@link Connection}'s settings, and opens nothing.
     *
     * @throws BadInputException if they cannot be used
     */
    public Topic(String name, Settings settings, Surroundings surroundings) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("topic must be one name of up to 249 letters, digits, '.', '_' and '-'");
        }
        this.name = name;
        connection = Connection.properties(settings, surroundings);
    }

    public String name() {
        return name;
    }

    /** Returns the connection's properties together with a client's {@code own}. */
    public Map<String, Object> properties(Map<String, Object> own) {
        Map<String, Object> properties = new HashMap<>(connection);
        properties.putAll(own);
        return properties;
    }

    /**
     * Puts a client's fault into words for the status.
     *
     * @throws InterruptedException if the fault is only an interrupt
     */
    public IOException explain(Throwable fault) throws InterruptedException {
        if (fault instanceof InterruptException) {
            Thread.interrupted(); // Kafka leaves the flag set
            throw new InterruptedException();
        }
        return new IOException(this + ": " + reason(fault));
    }

    private static String reason(Throwable fault) {
        if (fault instanceof TimeoutException) {
            return "no answer; the brokers are down, advertise an address that is out of reach, or expect TLS or a login";
        }
        if (fault instanceof UnknownTopicOrPartitionException) {
            return "the topic does not exist";
        }
        if (fault instanceof SaslAuthenticationException) {
            return "the login was refused: " + fault.getMessage();
        }
        Throwable cause = fault.getCause();
        if (cause == null) {
            return requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
        }
        return (fault instanceof SslAuthenticationException ? "TLS failed: " : "") + reason(cause);
    }

    @Override
    public String toString() {
        return name + " at " + connection.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG);
    }
}
