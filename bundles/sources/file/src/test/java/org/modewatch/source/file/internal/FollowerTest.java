package org.modewatch.source.file.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Rows;

/** Stands in for the engine: it skips by bookmark, and notes each row as {@code header=row}. */
class FollowerTest implements Intake {
    private final BlockingQueue<String> rows = new LinkedBlockingQueue<>();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private Thread thread;
    private String bookmark;
    private long taken;

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws InterruptedException {
        thread.interrupt();
        thread.join();
        assertThat(rows).isEmpty();
    }

    @Test
    void waitsForTheFileAndForWholeLines() throws Exception {
        start(true);
        append("in.csv", "v\n1\n2");
        expect("v=1");
        append("in.csv", "3\n");
        expect("v=23");
    }

    @Test
    void finishesARenamedFileBeforeTheNewOne() throws Exception {
        begin();
        rename("in.csv", "in.csv.1");
        append("in.csv.1", "2\n3");
        expect("v=2");
        append("in.csv", "w\n4\n");
        expect("v=3", "w=4");
    }

    @Test
    void takesUnreadRowsFromTheCopyOfATruncatedFile() throws Exception {
        begin();
        append("in.csv.1", "v\n1\n2\n");
        Files.writeString(folder.resolve("in.csv"), "v\n3\n4\n5\n");
        expect("v=2", "v=3", "v=4", "v=5");
    }

    @Test
    void seesARewriteOfTheSameSize() throws Exception {
        begin();
        Files.writeString(folder.resolve("in.csv"), "w\n2\n", StandardOpenOption.WRITE);
        expect("w=2");
    }

    @Test
    void aShorterFileThatBeginsTheSameIsNew() throws Exception {
        begin();
        append("in.csv", "2\n");
        expect("v=2");
        Files.writeString(folder.resolve("in.csv"), "v\n1\n");
        expect("v=1");
    }

    @Test
    void carriesOnInALongerCopyAlsoAfterARestart() throws Exception {
        begin();
        append("next", "v\n1\n2\n");
        rename("next", "in.csv");
        expect("v=2");
        stop();
        Files.copy(folder.resolve("in.csv"), folder.resolve("in.csv.bak"));
        append("in.csv", "3\n");
        start(true);
        expect("v=3");
    }

    @Test
    void catchesUpWithRotationsWhileStopped() throws Exception {
        begin();
        stop();
        Files.delete(folder.resolve("in.csv"));
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("in.csv.3.gz")))) {
            packed.write("v\n1\n2\n".getBytes(UTF_8));
        }
        date("in.csv.3.gz", 10);
        date(append("in.csv.4", "v\n1\nold\n"), -10);
        date(append("in.csv.2", "v\n"), 20);
        date(append("in-2.csv", "v\nanother machine\n"), 25);
        date(append("in.csv.1", "v\n3\n"), 30);
        append("in.csv", "v\n4\n");
        start(true);
        expect("v=2", "v=3", "v=4");
        assertThat(warnings).isEmpty();
    }

    @Test
    void tellsTheRenamedFileFromANewOneThatBeginsTheSame() throws Exception {
        begin();
        stop();
        rename(append("in.csv", "2\n"), "in-20260105.csv");
        append("in.csv", "v\n1\n3\n");
        start(true);
        expect("v=2", "v=1", "v=3");
    }

    @Test
    void warnsIfTheOldFileIsGone() throws Exception {
        begin();
        stop();
        Files.writeString(folder.resolve("in.csv"), "v\n2\n");
        start(true);
        expect("v=2");
        assertThat(warnings).singleElement().asString().contains("in.csv was replaced");
    }

    @Test
    void aFileThatIsNotFollowedResumesToo() throws Exception {
        begin();
        stop();
        append("in.csv", "2\n");
        start(false);
        thread.join();
        Files.writeString(folder.resolve("in.csv"), "v\n3\n");
        start(false);
        expect("v=2", "v=3");
    }

    @Override
    public void read(String name, InputStream bytes) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(bytes, UTF_8));
        String header = lines.readLine();
        long count = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (++count > taken) {
                taken = count;
                rows.add(header + "=" + line);
            }
        }
    }

    @Override
    public void read(String name, Rows table) {
        throw new AssertionError("decoding is the format's job");
    }

    @Override
    public long bookmark(String next) {
        taken = next.equals(bookmark) ? taken : 0;
        bookmark = next;
        return taken;
    }

    @Override
    public Optional<String> lastBookmark() {
        return Optional.ofNullable(bookmark);
    }

    @Override
    public void progress(double share) {}

    private void begin() throws Exception {
        append("in.csv", "v\n1\n");
        start(true);
        expect("v=1");
    }

    private void start(boolean follow) {
        thread = new Thread(() -> {
            try {
                new FileSource("in.csv", folder.resolve("in.csv"), follow, warnings::add).run(this);
            } catch (IOException e) {
                if (!Thread.interrupted()) {
                    rows.add(e.toString());
                }
            }
        });
        thread.start();
    }

    private void expect(String... expected) throws InterruptedException {
        for (String row : expected) {
            assertThat(rows.poll(30, TimeUnit.SECONDS)).isEqualTo(row);
        }
    }

    private String append(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text, CREATE, APPEND);
        return name;
    }

    private void rename(String from, String to) throws IOException {
        Files.move(folder.resolve(from), folder.resolve(to), ATOMIC_MOVE);
    }

    private void date(String name, int secondsFromNow) throws IOException {
        Files.setLastModifiedTime(
                folder.resolve(name), FileTime.from(Instant.now().plusSeconds(secondsFromNow)));
    }
}
