package org.modewatch.source.file.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Rows;
import org.modewatch.testkit.TestSurroundings;

class FileSourceTest implements Intake {
    private final InputStream standardInput = System.in;
    private final List<Double> shares = new ArrayList<>();
    private String received;

    @TempDir
    Path folder;

    @AfterEach
    void restoreStandardInput() {
        System.setIn(standardInput);
    }

    @Test
    void readsAFileAndReportsProgress() throws Exception {
        Files.writeString(folder.resolve("plain.gz"), "1\n".repeat(50_000));
        run("plain.gz");
        assertThat(received).isEqualTo("plain.gz=" + "1\n".repeat(50_000));
        assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
    }

    @Test
    void unpacksEveryMemberOfGzipOnStandardInput() throws Exception {
        System.setIn(
                new SequenceInputStream(new ByteArrayInputStream(gzip("a\n")), new ByteArrayInputStream(gzip("1\n"))));
        run("-");
        assertThat(received).isEqualTo("-=a\n1\n");
    }

    @Test
    void gzipThatIsCutAnywhereOrDamagedIsBadInput() throws Exception {
        byte[] packed = gzip("a,b\n1,2\n");
        for (int length = 2; length < packed.length; length++) {
            Files.write(folder.resolve("x.csv"), Arrays.copyOf(packed, length));
            assertRefused("x.csv", "cut off");
        }
        packed[packed.length - 6] ^= 1;
        Files.write(folder.resolve("x.csv"), packed);
        assertRefused("x.csv", "damaged");
    }

    @Test
    void whatIsNoFileIsBadInput() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("data")).resolve("file"));
        assertRefused("absent.csv", "no such file");
        assertRefused("data", "folder");
        assertRefused("data/file/x.csv", "");
    }

    @Test
    void anInterruptEndsTheWaitForStandardInput() throws IOException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            System.setIn(new PipedInputStream(silent));
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> run("-")).isInstanceOf(InterruptedIOException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Override
    public void read(String name, InputStream bytes) throws IOException {
        received = name + "=" + new String(bytes.readAllBytes(), UTF_8);
    }

    @Override
    public void read(String name, Rows rows) {
        throw new AssertionError("decoding is the format's job");
    }

    @Override
    public void progress(double share) {
        shares.add(share);
    }

    private void assertRefused(String path, String cause) {
        assertThatThrownBy(() -> run(path))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(cause);
    }

    private void run(String path) throws IOException, InterruptedException {
        new FileSourceFactory()
                .create(Settings.of(Map.of("path", path)), new TestSurroundings("pump", folder))
                .run(this);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}
