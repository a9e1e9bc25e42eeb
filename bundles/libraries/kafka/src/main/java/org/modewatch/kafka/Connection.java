package org.modewatch.kafka;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.delivery.Tls;

/**
 * The settings that lead to a cluster. Annotations cannot inherit, so a factory repeats the elements of {@link Shared} in
 * its own, with the descriptions given here and in {@link Tls}.
 */
public final class Connection {
    public static final String SERVERS = "Some brokers of the cluster, each as host:port.";
    public static final String TLS = "Whether to use TLS. Giving ca or certificate turns it on too.";
    public static final String USERNAME = "The user to log in as, with SASL.";
    public static final String PASSWORD = "That user's password. Write ${NAME} to take it from the environment.";
    public static final String MECHANISM = "How to log in. Without TLS, 'plain' shows the password to the network.";

    private static final Pattern SERVER = Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:.]+]):([1-9]\\d{0,4})");
    private static final int HIGHEST_PORT = 65_535;

    /** A SASL mechanism. */
    public enum Mechanism {
        PLAIN,
        SCRAM_SHA_256,
        SCRAM_SHA_512
    }

    /** The settings that {@link #properties} reads. */
    public @interface Shared {
        String[] servers();

        boolean tls() default false;

        String ca() default "";

        String certificate() default "";

        String privateKey() default "";

        String username() default "";

        String password() default "";

        Mechanism mechanism() default Mechanism.PLAIN;
    }

    private Connection() {}

    /**
     * Returns a new, changeable map of what every kind of client needs. No file is read until a client is created, which
     * must happen under a {@link ContextLoader}.
     *
     * @throws BadInputException if the settings do not go together
     */
    public static Map<String, Object> properties(Settings settings, Surroundings surroundings) {
        Shared shared = settings.as(Shared.class);
        Tls files = new Tls(shared.ca(), shared.certificate(), shared.privateKey());
        boolean encrypts = shared.tls() || files.isSet();
        boolean logsIn = !shared.username().isEmpty();
        if (logsIn == shared.password().isEmpty()) {
            throw new BadInputException("username and password go together; give both or neither");
        }
        Map<String, Object> properties = new HashMap<>();
        properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, servers(List.of(shared.servers())));
        properties.put(
                CommonClientConfigs.SECURITY_PROTOCOL_CONFIG,
                (logsIn ? "SASL_" : "") + (encrypts ? "SSL" : "PLAINTEXT"));
        properties.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
        if (encrypts) {
            properties.put(SslConfigs.SSL_ENGINE_FACTORY_CLASS_CONFIG, PemEngines.class);
            properties.put(PemEngines.CONTEXT, (PemEngines.Context) () -> files.context(surroundings));
        }
        if (logsIn) {
            properties.put(SaslConfigs.SASL_MECHANISM, shared.mechanism().name().replace('_', '-'));
            properties.put(SaslConfigs.SASL_JAAS_CONFIG, login(shared));
        }
        return properties;
    }

    private static String servers(List<String> servers) {
        if (servers.isEmpty() || !servers.stream().allMatch(Connection::isServer)) {
            // Not quoted, since a mistaken URL may hold a password.
            throw new BadInputException("servers must each be host:port, such as localhost:9092");
        }
        return String.join(",", servers);
    }

    private static boolean isServer(String text) {
        Matcher server = SERVER.matcher(text);
        return server.matches() && Integer.parseInt(server.group(1)) <= HIGHEST_PORT;
    }

    private static Password login(Shared shared) {
        String module = shared.mechanism() == Mechanism.PLAIN ? "plain.PlainLoginModule" : "scram.ScramLoginModule";
        return new Password("org.apache.kafka.common.security." + module + " required username="
                + quote(shared.username()) + " password=" + quote(shared.password()) + ";");
    }

    private static String quote(String text) {
        return '"' + text.replaceAll("[\\\\\"]", "\\\\$0").replace("\n", "\\n").replace("\r", "\\r") + '"';
    }
}
