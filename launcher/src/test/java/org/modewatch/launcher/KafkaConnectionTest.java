package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker that wants TLS, a client certificate and a login, and that comes and goes. */
class KafkaConnectionTest {
    private static final String STORE_PASSWORD = "only-a-test";
    private static final String SCRAM_PASSWORD = "odd\"pass\\word; x";
    private static final String YAML = """
            pipelines:
              reader:
                source: {type: kafka, servers: "127.0.0.1:%1$d", %2$s, username: scram, password: '%3$s', mechanism: scram-sha-512}
              writer:
                source: {type: file, path: in.csv, follow: true}
                sinks:
                  - {type: jsonl, path: events.jsonl}
                  - {type: kafka, servers: "127.0.0.1:%1$d", %2$s, username: plain, password: opensesame}
              mistyped:
                source: {type: kafka, servers: "127.0.0.1:%1$d", %2$s, username: plain, password: opensesam}
              misnamed:
                source: {type: kafka, servers: "localhost:%1$d", %2$s, username: plain, password: opensesame}
              untrusting:
                source: {type: kafka, servers: "127.0.0.1:%1$d", topic: t, tls: true, username: plain, password: opensesame}
            """;
    private static final String FILES = "topic: t, ca: cert.pem, certificate: cert.pem, privateKey: key.pem";

    private final int port = KafkaBroker.freePort();

    @TempDir
    Path folder;

    @Test
    void waitsForTheBrokerVerifiesItAndTellsOfItsOutage() throws Exception {
        new Machine(1).write(folder.resolve("in.csv"), "ABA");
        try (KafkaBroker broker = securedBroker();
                Service service = new Service(folder, YAML.formatted(port, FILES, SCRAM_PASSWORD)).start()) {
            awaitReason(service, "reader", "no answer");
            awaitReason(service, "writer", "no answer");
            service.awaitStatus("writer", "samples", 3 * Machine.VISIT);

            broker.start().createTopic("t", 1);
            try (Admin admin = broker.admin()) {
                ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
                admin.alterUserScramCredentials(
                                List.of(new UserScramCredentialUpsertion("scram", scram, SCRAM_PASSWORD)))
                        .all()
                        .get();
            }
            service.awaitStatus("writer", "reason", "");
            List<String> events = Files.readAllLines(folder.resolve("events.jsonl"));
            assertThat(broker.read("t").stream().map(record -> record.value()).distinct())
                    .isNotEmpty()
                    .isEqualTo(events);
            service.awaitStatus("reader", "reason", "");
            awaitReason(service, "mistyped", "the login was refused");
            awaitReason(service, "misnamed", "TLS failed: No name matching localhost");
            awaitReason(service, "untrusting", "TLS failed: unable to find valid certification path");

            broker.stop();
            awaitReason(service, "reader", "no answer");
            awaitReason(service, "writer", "no answer");
            assertThat(service.log()).doesNotContain("opensesam", SCRAM_PASSWORD);
        }
    }

    private static void awaitReason(Service service, String pipeline, String part) {
        await().atMost(Service.PATIENCE).untilAsserted(() -> {
            JsonNode status = service.status(pipeline);
            assertThat(status.get("reason").asText()).contains(part);
        });
    }

    private KafkaBroker securedBroker() throws Exception {
        String store = createCertificate().toString();
        String modules = "org.apache.kafka.common.security.";
        return new KafkaBroker(
                folder.resolve("broker"),
                "SAFE://127.0.0.1:" + port,
                Map.of(
                        "listener.security.protocol.map",
                        "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SAFE:SASL_SSL",
                        "ssl.keystore.location",
                        store,
                        "ssl.keystore.password",
                        STORE_PASSWORD,
                        "ssl.truststore.location",
                        folder.resolve("cert.pem").toString(),
                        "ssl.truststore.type",
                        "PEM",
                        "listener.name.safe.ssl.client.auth",
                        "required",
                        "sasl.enabled.mechanisms",
                        "PLAIN,SCRAM-SHA-512",
                        "listener.name.safe.plain.sasl.jaas.config",
                        modules + "plain.PlainLoginModule required user_plain=\"opensesame\";",
                        "listener.name.safe.scram-sha-512.sasl.jaas.config",
                        modules + "scram.ScramLoginModule required;"));
    }

    /** Writes one self-signed identity for both ends, as PEM files and as the key store that is returned. */
    private Path createCertificate() throws Exception {
        Path store = folder.resolve("store.p12");
        List<String> command = new ArrayList<>(List.of(
                "-genkeypair -alias it -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass".split(" ", -1)));
        command.add(
                0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of(STORE_PASSWORD, "-keystore", store.toString()));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        writePem("cert.pem", "CERTIFICATE", keys.getCertificate("it").getEncoded());
        writePem(
                "key.pem",
                "PRIVATE KEY",
                keys.getKey("it", STORE_PASSWORD.toCharArray()).getEncoded());
        return store;
    }

    private void writePem(String file, String kind, byte[] bytes) throws IOException {
        Files.writeString(
                folder.resolve(file),
                "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(bytes) + "\n-----END " + kind
                        + "-----\n");
    }
}
