package org.modewatch.store.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;
import org.modewatch.api.store.Store;
import org.modewatch.api.store.StoreFactory;
import org.modewatch.testkit.StoreContract;

/** What the store must do on either database. */
abstract class JdbcStoreContract extends StoreContract {
    /** Connects to the database of the pipeline "pump", as an administrator would. */
    abstract Connection connect() throws SQLException, IOException;

    @Override
    protected StoreFactory factory() {
        return new JdbcStoreFactory();
    }

    @Test
    void refusesANewerFormat() throws Exception {
        commitThen("UPDATE modewatch_entries SET format = 2");

        try (Store store = create("pump")) {
            assertThatThrownBy(store::names)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("newer modewatch (format 2");
            assertThatThrownBy(() -> store.commit(Map.of("a", new byte[1]))).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void noticesAnAlteredEntry() throws Exception {
        commitThen("UPDATE modewatch_entries SET content = content || content");

        try (Store store = create("pump")) {
            assertThatThrownBy(() -> store.read("a"))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("entry 'a' of pipeline pump is damaged");
        }
    }

    @Test
    void changesNothingInACommitThatFails() throws Exception {
        commitThen("ALTER TABLE modewatch_entries ADD CHECK (name <> 'c')");

        try (Store store = create("pump")) {
            Map<String, byte[]> changes = new TreeMap<>(Map.of("a", new byte[2], "b", new byte[2], "c", new byte[2]));
            assertThatThrownBy(() -> store.commit(changes)).isInstanceOf(IOException.class);

            assertThat(store.names()).containsExactly("a");
            assertThat(store.read("a").orElseThrow()).containsExactly(1);
        }
    }

    final void execute(String sql) throws SQLException, IOException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private void commitThen(String sql) throws SQLException, IOException {
        try (Store store = create("pump")) {
            store.commit(Map.of("a", new byte[] {1}));
        }
        execute(sql);
    }
}
