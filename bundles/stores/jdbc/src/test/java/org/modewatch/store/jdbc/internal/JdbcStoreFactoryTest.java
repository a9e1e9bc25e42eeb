package org.modewatch.store.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.store.Store;
import org.modewatch.testkit.TestSurroundings;

class JdbcStoreFactoryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://me:hunter2@127.0.0.1/plant",
                "postgres://me:hunter2@127.0.0.1/plant",
                "jdbc:postgresql://127.0.0.1?password=hunter2",
                "jdbc:postgresql://127.0.0.1/plant;password=hunter2",
                "jdbc:postgresql://127.0.0.1/plant?password=%hunter2",
                "jdbc:h2:mem:plant;PASSWORD=hunter2"
            })
    void refusesAMalformedUrlWithoutQuotingIt(String url) {
        assertThatThrownBy(() -> create(Map.of("url", url)))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Test
    void refusesAUserWithoutAUrl() {
        assertThatThrownBy(() -> create(Map.of("username", "me"))).hasMessageContaining("add its url");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void givesUpOnAServerThatNeverAnswers() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
                Store store = create(Map.of(
                        "url",
                        "jdbc:postgresql://127.0.0.1:" + silent.getLocalPort() + "/plant?sslmode=disable",
                        "timeoutSeconds",
                        2))) {
            assertThatThrownBy(store::names).isInstanceOf(IOException.class);
        }
    }

    private Store create(Map<String, ?> settings) {
        return new JdbcStoreFactory().create(Settings.of(settings), new TestSurroundings("pump", folder));
    }
}
