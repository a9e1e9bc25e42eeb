package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class WebSectionTest {
    private static final String PIPELINES = "pipelines: {pump: {source: {type: simulator}}}\n";
    private static final String TOKEN = "correct-horse-battery";
    private static final String LIST = "/api/v1/pipelines";

    @TempDir
    Path folder;

    @Test
    void checkNamesTheLineAndTheCause() throws IOException {
        Map<String, String> causes = Map.of(
                "{host: 0.0.0.0}", "set web.token",
                "{token: hunter2}", "16 to 1,024",
                "{token: '${MODEWATCH_UNSET}'}", "which is not set",
                "{prot: 1}", "port",
                "{keystore: plant.yaml}", "PKCS #12",
                "8080", "must be a map");
        for (Map.Entry<String, String> wrong : causes.entrySet()) {
            Modewatch.Result result = check(wrong.getKey());
            assertThat(result.status()).isNotZero();
            assertThat(result.err())
                    .contains("plant.yaml, line 2", wrong.getValue())
                    .doesNotContain("hunter2");
        }
        assertThat(check("").succeeded()).contains("http://127.0.0.1:8080/");
    }

    @Test
    void editsSwitchTheServerOnAndOffAndAddATokenAndTls() throws Exception {
        HttpClient trusting = makeKeystore();
        try (Service service = new Service(folder, PIPELINES).start();
                ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(service.shell("lb -s").succeeded()).doesNotContain("jetty");

            edit(service, "web: {port: 0}", "applied");
            ApiClient plain = new ApiClient(trusting, service.url());
            edit(service, "web: {port: " + taken.getLocalPort() + "}", "choose another web.port");
            await().atMost(Service.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> plain.get("/health").has("status"));

            edit(
                    service,
                    "web: {port: %d, token: %s, keystore: tls.p12, keystorePassword: sesame}"
                            .formatted(plain.base().getPort(), TOKEN),
                    "at https://");
            ApiClient secure = new ApiClient(trusting, service.url());
            checkToken(secure);
            assertThatThrownBy(() -> plain.get(LIST)).isInstanceOf(IOException.class);
            assertThat(service.log()).doesNotContain(TOKEN, "sesame");

            Files.writeString(service.config, PIPELINES);
            await().atMost(Service.PATIENCE)
                    .untilAsserted(() -> assertThatThrownBy(() -> secure.send("GET", "/health", ""))
                            .isInstanceOf(IOException.class));
            assertThat(service.terminate()).isZero();
        }
    }

    private static void checkToken(ApiClient api) throws Exception {
        for (String path : List.of(LIST, "/api/v1/events", "/metrics", LIST + "/pump/samples", "/none.js")) {
            assertThat(api.send("GET", path, "").statusCode()).as(path).isEqualTo(401);
            assertThat(api.send("GET", path, "", "Authorization", "Bearer " + TOKEN + "x")
                            .statusCode())
                    .isEqualTo(401);
        }
        assertThat(api.send("GET", LIST, "", "Authorization", "Bearer " + TOKEN).statusCode())
                .isEqualTo(200);
        assertThat(api.send("GET", "/views/uPlot.min.css", "").statusCode()).isEqualTo(200);
        assertThat(api.get("/health").path("status").asText()).isEqualTo("up");

        assertThat(api.send("POST", "/api/v1/session", "{\"token\": \"\"}").statusCode())
                .isEqualTo(401);
        String cookie = api.send("POST", "/api/v1/session", "{\"token\": \"" + TOKEN + "\"}")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        assertThat(cookie).contains("HttpOnly", "SameSite=Strict", "Secure").doesNotContain(TOKEN);
        assertThat(api.send("GET", LIST, "", "Cookie", cookie.substring(0, cookie.indexOf(';')))
                        .statusCode())
                .isEqualTo(200);
    }

    private static void edit(Service service, String web, String logged) throws IOException {
        Files.writeString(service.config, PIPELINES + web);
        await().atMost(Service.PATIENCE)
                .untilAsserted(() -> assertThat(service.log()).contains(logged));
    }

    private Modewatch.Result check(String web) throws IOException {
        return Modewatch.run(
                "check", Files.writeString(folder.resolve("plant.yaml"), PIPELINES + "web: " + web), "--home", folder);
    }

    /** Returns a client that trusts the new certificate. */
    private HttpClient makeKeystore() throws Exception {
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        keytool.addAll(List.of(
                "-genkeypair -keyalg EC -dname CN=localhost -ext san=ip:127.0.0.1 -keystore tls.p12 -storepass sesame"
                        .split(" ", -1)));
        assertThat(new ProcessBuilder(keytool)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(folder.resolve("tls.p12").toFile(), "sesame".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(tls).build();
    }
}
