package org.modewatch.web.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Schema;
import org.modewatch.engine.plugin.Spelling;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Where and how the server listens: the section {@code web}, checked. */
final class Endpoint {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,1024}");

    @ObjectClassDefinition(name = "Web server", description = "Serves the dashboard and the API.")
    @interface Config {
        @AttributeDefinition(description = "The port; 0 picks a free one.", min = "0", max = "65535")
        int port() default 8080;

        @AttributeDefinition(description = "The address to listen on. Any but loopback needs a token.")
        String host() default "127.0.0.1";

        @AttributeDefinition(description = "What clients must present: 16 to 1,024 ASCII characters, without spaces.")
        String token() default "";

        @AttributeDefinition(description = "A PKCS #12 file with the server's key and certificate. It switches TLS on.")
        String keystore() default "";

        @AttributeDefinition(description = "The password of the keystore and its key.")
        String keystorePassword() default "";
    }

    private final StageConfig section;
    private final Config config;
    private final InetAddress address;
    private final Path keystore;

    Endpoint(StageConfig section, Path folder) {
        this.section = section;
        Schema schema = Schema.of(Endpoint.class);
        section.checkKeys("web", schema.keys());
        if (section.type().isPresent()) {
            throw fault(Spelling.unknown("setting", StageConfig.TYPE, schema.keys()));
        }
        config = Settings.of(section.valuesFor(schema)).as(Config.class);
        keystore = folder.resolve(config.keystore());
        try {
            address = InetAddress.getByName(config.host());
        } catch (UnknownHostException e) {
            throw fault("the host '" + config.host() + "' is not known");
        }
        // An empty variable must not switch the token or TLS off.
        if (section.places().containsKey("web.token")
                && !TOKEN.matcher(config.token()).matches()) {
            throw fault("a token has 16 to 1,024 ASCII characters and no spaces; 'openssl rand -hex 24' makes one");
        }
        if (config.token().isEmpty() && !address.isLoopbackAddress()) {
            throw fault("other machines can reach " + config.host() + ", so set web.token, such as ${MODEWATCH_TOKEN}");
        }
        if (section.places().containsKey("web.keystore")
                || !config.keystorePassword().isEmpty()) {
            checkKeystore();
        }
    }

    /** Returns the token, or an empty text if none is needed. */
    String token() {
        return config.token();
    }

    int port() {
        return config.port();
    }

    URI uri(int port) {
        String host = address.getHostAddress().replaceFirst("%.*", "");
        return URI.create((isSecure() ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + port + "/");
    }

    /** Tries the port, because Jetty would only log a failure, and returns the one that is free. */
    int freePort() {
        try (ServerSocket trial = new ServerSocket(config.port(), 1, address)) {
            return trial.getLocalPort();
        } catch (IOException e) {
            throw fault("cannot listen on " + config.host() + ", port " + config.port() + ": " + e.getMessage()
                    + "; choose another web.port or web.host");
        }
    }

    boolean isTaken(int port) {
        try (ServerSocket unused = new ServerSocket(port, 1, address)) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Returns the configuration of Felix HTTP. */
    Map<String, Object> jettyProperties(int port) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("org.apache.felix.http.host", address.getHostAddress());
        properties.put("org.apache.felix.http.enable", !isSecure());
        properties.put("org.apache.felix.https.enable", isSecure());
        properties.put("org.osgi.service.http.port" + (isSecure() ? ".secure" : ""), port);
        if (isSecure()) {
            properties.put("org.apache.felix.https.keystore", keystore.toString());
            properties.put("org.apache.felix.https.keystore.password", config.keystorePassword());
        }
        return properties;
    }

    BadInputException fault(String message) {
        return section.locate(new BadInputException("web: " + message));
    }

    private boolean isSecure() {
        return !config.keystore().isEmpty();
    }

    private void checkKeystore() {
        if (!isSecure() || !Files.isRegularFile(keystore)) {
            throw fault("TLS needs a keystore, and '" + config.keystore() + "' is no file");
        }
        try {
            char[] password = config.keystorePassword().toCharArray();
            KeyStore store = KeyStore.getInstance(keystore.toFile(), password);
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password) != null) {
                    return;
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            throw fault("cannot open " + keystore + " as PKCS #12 with this keystorePassword: " + e.getMessage());
        }
        throw fault(keystore + " holds no private key");
    }
}
