package org.modewatch.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

class TextFileTest {
    private final List<String> warnings = new ArrayList<>();
    private Path path;

    @BeforeEach
    void choosePath(@TempDir Path folder) {
        path = folder.resolve("new/out.txt");
    }

    @Test
    void opensNothingUntilUsed() throws IOException {
        try (TextOutput output = output()) {
            output.flush();
        }
        assertThat(path.getParent()).doesNotExist();
    }

    @Test
    void addsToAnExistingFileOnANewLine() throws IOException {
        Files.createDirectories(path.getParent());
        Files.writeString(path, "old");
        try (TextOutput output = output()) {
            output.setHeader("header\n");
            output.append("row 1\n");
        }
        assertThat(path).content().isEqualTo("old\nrow 1\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20_000})
    void restoreTakesBackWhatFollowedTheCheckpoint(int rows) throws IOException {
        String before = "row 1\n".repeat(rows);
        resume(crashAfter(before));
        assertThat(path).content().isEqualTo(before + "row 2\n");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20_000})
    void restoreLeavesAReplacedFileAlone(int rows) throws IOException {
        byte[] state = crashAfter("row 1\n".repeat(rows));
        String other = "someone else's\n".repeat(10_000);
        Files.writeString(path, other);
        resume(state);
        assertThat(path).content().isEqualTo(other + "row 2\n");
        assertThat(warnings).singleElement().asString().contains("replaced");
    }

    @Test
    void restoreStartsARemovedFileAgain() throws IOException {
        byte[] state = crashAfter("row 1\n");
        Files.delete(path);
        resume(state);
        assertThat(path).content().isEqualTo("row 2\n");
    }

    @Test
    void followsARotationFromTheNextSync() throws IOException {
        try (TextOutput output = output()) {
            output.append("row 1\n");
            Path rotated = Files.move(path, path.resolveSibling("rotated"));
            output.sync();
            output.setHeader("header\n");
            output.append("row 2\n");
            assertThat(rotated).content().isEqualTo("row 1\n");
        }
        assertThat(path).content().isEqualTo("header\nrow 2\n");
    }

    @Test
    void aFolderIsBadInput() throws IOException {
        Files.createDirectories(path);
        assertThatThrownBy(() -> output().append("row\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(path.toString());
    }

    private byte[] crashAfter(String text) throws IOException {
        try (TextOutput output = output()) {
            output.append(text);
            output.sync();
            byte[] state = StateWriter.bytesOf(output);
            output.append("row 2\nro");
            return state;
        }
    }

    private void resume(byte[] state) throws IOException {
        try (TextOutput output = output()) {
            output.restore(new StateReader(state));
            output.append("row 2\n");
        }
    }

    private TextOutput output() {
        return new TextFile(path, "row ", Rotation.NONE, warnings::add);
    }
}
