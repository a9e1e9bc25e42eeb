package org.modewatch.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.Home;
import org.modewatch.shell.internal.Wire.Purpose;

class ServerTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 200})
    void onlyTheOwnerCanOpenItWhateverTheLengthOfThePath(int length) throws IOException {
        Home home = new Home(folder.resolve("h".repeat(length)));
        Path file = home.runtime().resolve("shell.sock");
        SocketFile socket = new SocketFile(home);
        try (Server unused = Server.start(socket, ServerTest::greet);
                Wire client = socket.connect()) {
            assertThat(client.receive().text()).isEqualTo(Files.getOwner(folder).getName());
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.runtime())))
                    .isEqualTo("rwx------");
        }
        assertThat(file).doesNotExist();
    }

    @Test
    void aStaleSocketIsRefusedAndThenReplaced() throws IOException {
        SocketFile socket = new SocketFile(new Home(folder));
        socket.listen().close();
        assertThatThrownBy(socket::connect)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no service");

        try (Server unused = Server.start(socket, ServerTest::greet);
                Wire client = socket.connect()) {
            assertThat(client.receive().purpose()).isEqualTo(Purpose.OUT);
        }
    }

    @Test
    void clientsThatIdleOrVanishHoldNobodyUp() throws IOException {
        SocketFile socket = new SocketFile(new Home(folder));
        try (Server unused = Server.start(socket, ServerTest::greet);
                Wire idle = socket.connect()) {
            socket.connect().close();
            try (Wire third = socket.connect()) {
                assertThat(third.receive().text()).isEqualTo(idle.receive().text());
            }
        }
    }

    private static void greet(Wire client) throws IOException {
        client.send(Purpose.OUT, client.peer());
        client.receive();
    }
}
