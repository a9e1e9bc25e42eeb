package org.modewatch.sink.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.postgres.Endpoint;
import org.modewatch.testing.PostgresServer;
import org.modewatch.testkit.TestSurroundings;

class JdbcSinkTest {
    @Test
    void eachEventIsThereOnceAfterAnOutageAndARedelivery(@TempDir Path data, @TempDir Path home) throws Exception {
        PostgresServer server = new PostgresServer(data);
        Map<String, String> settings = Map.of(
                "url",
                server.url(),
                "username",
                PostgresServer.USER,
                "password",
                PostgresServer.PASSWORD,
                "table",
                "user");
        Event hostile = new Event(
                "p", "'); DROP TABLE \"user\"; --", 1, 9, Instant.EPOCH, new Event.Mode(2, "n", true, 5, 1, List.of()));
        try (Sink sink = new JdbcSinkFactory().create(Settings.of(settings), new TestSurroundings("p", home))) {
            sink.event(hostile);
            sink.event(new Event("p", "no\0text", 1, 9, null, new Event.Drift(1)));
            sink.sync();
            server.start();
            try {
                sink.event(hostile);
                sink.event(new Event("p", "k", 2, 10, null, new Event.Drift(2)));
                sink.sync();
                await().atMost(Duration.ofSeconds(60))
                        .ignoreExceptions()
                        .untilAsserted(() -> assertThat(rows(server))
                                .containsExactly("mode " + hostile.key() + " 2 0.000000", "drift k 2"));
            } finally {
                server.stop();
            }
        }
    }

    @Test
    void aTableNameCannotHoldSql(@TempDir Path home) {
        Settings settings = Settings.of(Map.of("url", "jdbc:postgresql://127.0.0.1/x", "table", "a\"; --"));
        assertThatThrownBy(() -> new JdbcSinkFactory().create(settings, new TestSurroundings("p", home)))
                .isInstanceOf(BadInputException.class);
    }

    private static List<String> rows(PostgresServer server) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection =
                        new Endpoint(server.url(), PostgresServer.USER, PostgresServer.PASSWORD, 10).connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(
                        "SELECT concat_ws(' ', type, key, mode, extract(epoch FROM time)) FROM \"user\" ORDER BY index")) {
            while (result.next()) {
                rows.add(result.getString(1));
            }
        }
        return rows;
    }
}
