package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pipeline {@code pump} uses the bundle {@code probe}, which comes, goes and fails; {@code fan} uses another. */
class BundleLifeTest {
    private static final String CONFIG = """
            pipelines:
              pump:
                source: {type: file, path: pump.csv, follow: true}
                detector: {type: probe}
                sinks: [{type: labels, path: pump-labels.csv}]
                limits: {hangSeconds: 60}
              fan:
                source: {type: file, path: fan.csv, follow: true}
                detector: {type: bystander}
                sinks: [{type: labels, path: fan-labels.csv}]
            """;

    private final Machine machine = new Machine(1);
    private final Map<String, Long> fed = new HashMap<>();
    private ProbeBundle probe;
    private Service service;
    private Path jar;

    @BeforeEach
    void startAndLearn(@TempDir Path folder) throws IOException {
        probe = new ProbeBundle(folder, "probe");
        service = new Service(folder, CONFIG);
        Path plugins = Files.createDirectories(service.home.resolve("plugins"));
        jar = Files.write(plugins.resolve("probe.jar"), probe.jar(1, 0));
        Files.write(plugins.resolve("bystander.jar"), new ProbeBundle(folder, "bystander").jar(1, 0));
        service.feed("pump.csv", "x\n");
        service.feed("fan.csv", "x\n");
        service.start();
        play("fan", "A");
        play("pump", "AB");
        service.shell("mw:name pump 2 cavitation").succeeded();
    }

    @AfterEach
    void stop() {
        if (service != null) {
            service.close();
        }
    }

    @Test
    void swapsAndUpdatesUnderLoadLoseNothingAndLeaveNothingBehind() throws IOException {
        try (Load load = new Load(service, "pump.csv")) {
            for (int update = 1; update <= 20; update++) {
                // Teaching emc takes far longer, so it gets only a few turns.
                String other = update % 10 == 5 ? "emc" : "bystander";
                String thereAndBack = "mw:swap pump detector " + other + "; mw:swap pump detector probe";
                service.shell(String.join("; ", Collections.nCopies(5, thereAndBack)))
                        .succeeded();
                if (update == 10) {
                    copySlowly(probe.jar(1, update));
                } else {
                    Files.write(jar, probe.jar(1, update));
                }
                awaitVersion("1.0." + update);
            }
            fed.merge("pump", load.stop(), Long::sum);
        }
        assertKnowsCavitation();

        Jvm jvm = new Jvm(service);
        patiently()
                .untilAsserted(() -> assertThat(jvm.instancesOf(probe.loaderMark()))
                        .as("class loaders")
                        .isOne());
        assertThat(jvm.instancesOf(probe.detectorClass())).as("detectors").isOne();
        assertThat(service.status("pump").path("faults").asInt())
                .as(service.log())
                .isZero();
        assertEachSampleOnce();
    }

    @Test
    void aPipelineWaitsForItsJarAndNoOtherNotices() throws IOException {
        Jvm jvm = new Jvm(service);
        List<String> sources = jvm.threads("source");
        long detectors = bystandersPutToWork();

        Files.delete(jar);
        assertThat(service.awaitStatus("pump", "state", "waiting")
                        .path("reason")
                        .asText())
                .contains("probe");
        feed("pump", "A");
        play("fan", "B");
        assertThat(service.status("pump").path("samples").asLong()).isEqualTo(2 * Machine.VISIT);
        Files.write(jar, probe.jar(1, 0));
        assertKnowsCavitation();
        Files.write(jar, probe.jar(1, 1));
        awaitVersion("1.0.1");
        assertKnowsCavitation();
        play("fan", "A");

        assertThat(bystandersPutToWork()).isPositive().isEqualTo(detectors);
        assertThat(jvm.threads("source")).hasSize(2).isEqualTo(sources);
        assertEachSampleOnce();
    }

    @Test
    void version2CountsAtOnceAndAfterEveryRestart() throws IOException {
        assertThat(service.shell("mw:plugins probe").succeeded())
                .contains("2 to 1000")
                .doesNotContain("gain");
        assertRefused("gain=2", "gain");
        service.shell("mw:swap pump detector probe block=800; mw:rollback pump").succeeded();

        Files.write(jar, probe.jar(2, 0));

        assertThat(awaitVersion("2.0.0")).contains("2 to 500", "gain");
        assertRefused("block=800", "500");
        service.shell("mw:swap pump detector probe gain=2").succeeded();
        for (int restart = 0; restart < 3; restart++) {
            assertThat(service.terminate()).isZero();
            service.start();
            assertKnowsCavitation();
            assertThat(service.shell("mw:plugins probe").succeeded()).contains("probe 2.0.0", "gain=2");
        }
        assertEachSampleOnce();
    }

    @ParameterizedTest
    @CsvSource({"throw, the flag says throw", "hang, hangs"})
    void aFaultyDetectorRecoversOrIsSwappedOut(String fault, String reason) throws IOException {
        Files.writeString(service.config, CONFIG.replace("hangSeconds: 60", "hangSeconds: 3"));
        patiently().until(() -> service.log().contains("\"action\":\"configure\""));

        provoke(fault, reason);
        Files.delete(probe.flag(fault));
        assertKnowsCavitation();

        provoke(fault, reason);
        service.shell("mw:swap pump detector bystander").succeeded();
        assertKnowsCavitation();

        assertThat(service.status("fan").path("faults").asInt()).isZero();
        assertEachSampleOnce();
    }

    private void provoke(String fault, String reason) throws IOException {
        service.awaitStatus("pump", "state", "running");
        Files.createFile(probe.flag(fault));
        feed("pump", "A");
        assertThat(service.awaitStatus("pump", "state", "failed").path("reason").asText())
                .contains("probe", reason);
        play("fan", "B");
    }

    /** Stops halfway until the service has seen the torso, which must not displace the running version. */
    private void copySlowly(byte[] bytes) throws IOException {
        int half = bytes.length / 2;
        int logged = service.log().length();
        try (OutputStream out = Files.newOutputStream(jar)) {
            out.write(bytes, 0, half);
            patiently().until(() -> service.log().substring(logged).contains("probe.jar cannot be loaded"));
            long samples = service.status("pump").path("samples").asLong();
            patiently().until(() -> service.status("pump").path("samples").asLong() > samples);
            out.write(bytes, half, bytes.length - half);
        }
    }

    private String awaitVersion(String version) {
        return patiently()
                .until(() -> service.shell("mw:plugins probe").out(), help -> help.contains("probe " + version + ":"));
    }

    private void assertRefused(String setting, String word) {
        Modewatch.Result swap = service.shell("mw:swap pump detector probe " + setting);
        assertThat(swap.status()).isEqualTo(2);
        assertThat(swap.err()).contains(word);
    }

    private void assertKnowsCavitation() throws IOException {
        assertThat(play("pump", "A").path("mode").asInt()).isEqualTo(1);
        JsonNode status = play("pump", "B");
        assertThat(status.path("mode").asInt()).isEqualTo(2);
        assertThat(status.path("modeName").asText()).isEqualTo("cavitation");
    }

    private void assertEachSampleOnce() throws IOException {
        assertThat(service.terminate()).isZero();
        for (Map.Entry<String, Long> pipeline : fed.entrySet()) {
            long[] indexes = Machine.column(service.folder.resolve(pipeline.getKey() + "-labels.csv"), "index").stream()
                    .mapToLong(Long::parseLong)
                    .toArray();
            assertThat(Arrays.mismatch(
                            indexes, LongStream.range(0, pipeline.getValue()).toArray()))
                    .as("first wrong row in the labels of %s", pipeline.getKey())
                    .isEqualTo(-1);
        }
    }

    private long bystandersPutToWork() throws IOException {
        return service.log()
                .lines()
                .filter("a new bystander is at work"::equals)
                .count();
    }

    /** Feeds a visit to each of the states, and returns the status once exactly all that was fed is processed. */
    private JsonNode play(String pipeline, String states) throws IOException {
        feed(pipeline, states);
        return patiently()
                .until(
                        () -> service.status(pipeline),
                        status -> status.has("mode") && status.path("samples").asLong() == fed.get(pipeline));
    }

    private void feed(String pipeline, String states) throws IOException {
        service.feed(pipeline + ".csv", machine.rows(states));
        fed.merge(pipeline, (long) states.length() * Machine.VISIT, Long::sum);
    }

    private static ConditionFactory patiently() {
        return await().atMost(Service.PATIENCE);
    }
}
