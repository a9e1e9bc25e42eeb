package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.DenyAllAuthorizatorPolicy;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.slf4j.LoggerFactory;

/** A real broker on loopback, which keeps its ports when it is started again. */
final class MqttBroker implements AutoCloseable {
    private static final Path MOSQUITTO = Path.of("/usr/sbin/mosquitto");

    /** Moquette speaks only MQTT 3.1.1, and Mosquitto 5 too. */
    enum Kind {
        MOQUETTE,
        MOSQUITTO
    }

    enum Trait {
        /** Keeps sessions over a restart. */
        PERSISTENT,
        /** Refuses all users and subscriptions, and also listens with TLS, as "localhost". */
        GUARDED
    }

    final int port = freePort();
    final int tlsPort = freePort();
    final String url = "tcp://127.0.0.1:" + port;
    final Path certificate;

    private final Kind kind;
    private final Path folder;
    private final boolean persistent;
    private final boolean guarded;
    private Server moquette;
    private Process mosquitto;

    MqttBroker(Kind kind, Path folder, Trait... traits) throws Exception {
        assumeTrue(
                kind == Kind.MOQUETTE
                        || Files.isExecutable(MOSQUITTO)
                        || Boolean.getBoolean("modewatch.requireMosquitto"),
                "Mosquitto is not installed");
        this.kind = kind;
        this.folder = Files.createDirectories(folder);
        persistent = List.of(traits).contains(Trait.PERSISTENT);
        guarded = List.of(traits).contains(Trait.GUARDED);
        certificate = folder.resolve("certificate.pem");
        if (guarded) {
            makeCertificate();
        }
    }

    MqttBroker start() throws IOException {
        if (kind == Kind.MOQUETTE) {
            startMoquette();
        } else {
            startMosquitto();
        }
        return this;
    }

    /** Returns a connected client with a clean session. */
    MqttPeer peer() throws MqttException {
        return MqttPeer.clean(url);
    }

    void stop() {
        if (moquette != null) {
            moquette.stopServer();
            moquette = null;
        }
        if (mosquitto != null) {
            mosquitto.destroy();
            mosquitto.onExit().join();
            mosquitto = null;
        }
    }

    @Override
    public void close() {
        stop();
    }

    private void startMoquette() throws IOException {
        Properties settings = new Properties();
        settings.load(new StringReader("""
                host=127.0.0.1
                port=%d
                websocket_port=disabled
                telemetry_enabled=false
                persistence_enabled=%b
                persistent_queue_type=h2
                data_path=%s
                session_queue_size=20000
                buffer_flush_millis=immediate
                allow_anonymous=true
                jks_path=%s
                key_store_type=pkcs12
                key_store_password=secret
                key_manager_password=secret
                """.formatted(port, persistent, folder, folder.resolve("keys.p12"))));
        if (guarded) {
            settings.setProperty("ssl_port", String.valueOf(tlsPort));
        }
        ((Logger) LoggerFactory.getLogger("io.moquette")).setLevel(Level.OFF);
        moquette = new Server();
        moquette.startServer(
                new MemoryConfig(settings),
                List.of(),
                null,
                (client, user, password) -> !guarded,
                guarded ? new DenyAllAuthorizatorPolicy() : null);
    }

    private void startMosquitto() throws IOException {
        String settings = """
                user %s
                listener %d 127.0.0.1
                allow_anonymous true
                max_queued_messages 0
                set_tcp_nodelay true
                persistence %b
                persistence_location %s/
                """.formatted(System.getProperty("user.name"), port, persistent, folder);
        if (guarded) {
            Path rules =
                    Files.writeString(folder.resolve("rules.json"), "{\"defaultACLAccess\": {\"subscribe\": false}}");
            settings += """
                    plugin %s
                    plugin_opt_config_file %s
                    listener %d 127.0.0.1
                    certfile %s
                    keyfile %s
                    """.formatted(securityPlugin(), rules, tlsPort, certificate, folder.resolve("key.pem"));
        }
        Path log = folder.resolve("mosquitto.log");
        mosquitto = new ProcessBuilder(
                        MOSQUITTO.toString(),
                        "-c",
                        Files.writeString(folder.resolve("mosquitto.conf"), settings)
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Service.PATIENCE)
                .until(() -> Files.readString(log).contains(" running") || !mosquitto.isAlive());
        assertThat(mosquitto.isAlive()).as(Files.readString(log)).isTrue();
    }

    private static Path securityPlugin() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
            return Stream.concat(Stream.of(Path.of("/usr/lib")), folders)
                    .map(each -> each.resolve("mosquitto_dynamic_security.so"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
        }
    }

    private void makeCertificate() throws Exception {
        Path keys = folder.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", keys.toString()));
        command.addAll(List.of(
                "-genkeypair -alias broker -keyalg RSA -storepass secret -dname CN=localhost -ext san=dns:localhost"
                        .split(" ", -1)));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        char[] password = "secret".toCharArray();
        KeyStore store = KeyStore.getInstance(keys.toFile(), password);
        Files.writeString(
                certificate, pem("CERTIFICATE", store.getCertificate("broker").getEncoded()));
        Files.writeString(
                folder.resolve("key.pem"),
                pem("PRIVATE KEY", store.getKey("broker", password).getEncoded()));
    }

    private static String pem(String label, byte[] bytes) {
        return "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(bytes));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
