package org.modewatch.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;

class SpooledFileTest {
    @Test
    void theCopyIsRemovedThoughOpeningFails() {
        List<Path> copies = new ArrayList<>();
        assertThatThrownBy(() -> SpooledFile.open(new ByteArrayInputStream(new byte[] {1, 2}), file -> {
                    assertThat(file).hasBinaryContent(new byte[] {1, 2});
                    copies.add(file);
                    throw new BadInputException("refused");
                }))
                .hasMessage("refused");
        assertThat(copies.get(0)).doesNotExist();
    }
}
