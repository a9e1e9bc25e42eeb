package org.modewatch.store.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.store.Store;
import org.modewatch.postgres.Endpoint;
import org.modewatch.testing.PostgresServer;
import org.modewatch.testkit.TestSurroundings;

class PostgresTest extends JdbcStoreContract {
    private static PostgresServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        server = new PostgresServer(folder);
        server.start();
    }

    @AfterAll
    static void stop() throws Exception {
        if (server != null) {
            server.stop();
        }
    }

    @BeforeEach
    void dropTable() throws Exception {
        execute("DROP TABLE IF EXISTS modewatch_entries");
    }

    @Override
    protected Settings settings() {
        return Settings.of(
                Map.of("url", server.url(), "username", PostgresServer.USER, "password", PostgresServer.PASSWORD));
    }

    @Override
    Connection connect() throws SQLException {
        return new Endpoint(server.url(), PostgresServer.USER, PostgresServer.PASSWORD, 30).connect();
    }

    @Test
    void failsWhileTheServerIsDownAndLosesNothing() throws Exception {
        try (Store store = create("pump")) {
            store.commit(Map.of("a", new byte[] {1}));
            server.stop();
            try {
                assertThatThrownBy(() -> store.commit(Map.of("a", new byte[] {2})))
                        .isInstanceOf(IOException.class);
                assertThatThrownBy(store::names).isInstanceOf(IOException.class).hasMessageStartingWith(server.url());
            } finally {
                server.start();
            }

            assertThat(store.read("a").orElseThrow()).containsExactly(1);
        }
    }

    @Test
    void letsPipelinesStartTogetherOnAnEmptyDatabase() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Callable<Set<String>>> starts = IntStream.range(0, 6)
                .<Callable<Set<String>>>mapToObj(number -> () -> {
                    try (Store store = create("pump" + number)) {
                        return store.names();
                    }
                })
                .toList();
        List<Future<Set<String>>> results = threads.invokeAll(starts);
        threads.shutdown();

        for (Future<Set<String>> names : results) {
            assertThat(names.get()).isEmpty();
        }
    }

    @Test
    void takesCredentialsFromTheUrl() throws IOException {
        try (Store store = withParameters("user=tester&password=s3cret%26more")) {
            assertThat(store.names()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "user=tester&password=hunter2",
                "user=hunter2&password=hunter2",
                "password=x&user=a;password=hunter2"
            })
    void showsNoPasswordWhenRefused(String parameters) throws IOException {
        try (Store store = withParameters(parameters)) {
            assertThatThrownBy(store::names)
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("authentication failed")
                    .hasMessageNotContaining("hunter2")
                    .hasNoCause();
        }
    }

    private Store withParameters(String parameters) {
        return factory()
                .create(
                        Settings.of(Map.of("url", server.url() + "?" + parameters)),
                        new TestSurroundings("pump", folder("pump")));
    }
}
