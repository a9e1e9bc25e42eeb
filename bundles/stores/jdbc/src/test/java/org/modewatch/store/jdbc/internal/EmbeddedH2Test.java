package org.modewatch.store.jdbc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;
import org.modewatch.api.store.Store;

class EmbeddedH2Test extends JdbcStoreContract {
    @Override
    Connection connect() throws SQLException, IOException {
        return new EmbeddedH2(folder("pump")).connect();
    }

    @Test
    void keepsEveryConfirmedCommitWhenKilled() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process counter = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Counter.class.getName(),
                        folder("pump").toString())
                .redirectErrorStream(true)
                .start();
        int confirmed;
        try (Store second = create("pump")) {
            BufferedReader confirmations = counter.inputReader(UTF_8);
            assertThat(confirmations.readLine()).isEqualTo("1");
            assertThatThrownBy(second::names).hasMessageContaining("in use by another process");
            counter.toHandle().destroyForcibly(); // unlike the process's own method, this leaves its output readable
            confirmed = 1 + (int) confirmations.lines().count();
        } finally {
            counter.destroyForcibly().waitFor();
        }

        try (Store store = create("pump")) {
            byte[] count = store.read("a").orElseThrow();
            assertThat(ByteBuffer.wrap(count).getInt()).isBetween(confirmed, confirmed + 1);
            assertThat(store.read("b").orElseThrow()).isEqualTo(count);
        }
    }

    @Test
    void refusesAPathThatH2WouldReadAsSettings() {
        assertThatThrownBy(() -> new EmbeddedH2(folder("a;MODE=MySQL"))).isInstanceOf(BadInputException.class);
    }

    /** Commits and prints rising numbers until it is killed. */
    static final class Counter {
        public static void main(String[] arguments) throws IOException {
            try (Store store = new JdbcStore(new EmbeddedH2(Path.of(arguments[0])), "pump")) {
                for (int count = 1; !System.out.checkError(); count++) {
                    byte[] bytes = ByteBuffer.allocate(1000).putInt(count).array();
                    store.commit(Map.of("a", bytes, "b", bytes));
                    System.out.println(count);
                }
            }
        }

        private Counter() {}
    }
}
