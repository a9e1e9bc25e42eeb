package org.modewatch.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.Home;

/** The socket of one home, which only its owner can open. */
final class SocketFile {
    private static final String NAME = "shell.sock";

    /** A socket's address holds 104 bytes on macOS and 108 on Linux. */
    private static final int LONGEST_ADDRESS = 100;

    private final Home home;
    private final Path folder;
    private final Path file;

    SocketFile(Home home) {
        this.home = home;
        folder = home.runtime().toAbsolutePath();
        file = folder.resolve(NAME);
    }

    /** Listens in place of any earlier socket: the caller holds the home's lock, so that one is stale. */
    ServerSocketChannel listen() throws IOException {
        Files.createDirectories(folder);
        restrict(folder, "rwx------");
        delete();
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            withAddress(listener::bind);
            restrict(file, "rw-------");
            return listener;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    Wire connect() throws IOException {
        try {
            return new Wire(withAddress(SocketChannel::open));
        } catch (SocketException e) {
            boolean barred = Files.exists(folder) && !Files.isExecutable(folder);
            throw new BadInputException(
                    barred
                            ? home.root() + ": only the user who runs the service can open its shell"
                            : "no service is running in " + home.root()
                                    + "; start one with 'modewatch run', or name its home with --home",
                    e);
        }
    }

    void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    /** Where the path is too long for an address, goes through a link that lasts only for the call. */
    private <T> T withAddress(AddressUse<T> use) throws IOException {
        if (fits(file)) {
            return use.apply(UnixDomainSocketAddress.of(file));
        }
        Path usual = Path.of(System.getProperty("java.io.tmpdir"));
        Path temp =
                fits(usual.resolve("mw" + Long.toUnsignedString(-1)).resolve("run/" + NAME)) ? usual : Path.of("/tmp");
        Path shortcut = Files.createTempDirectory(temp, "mw");
        Path link = shortcut.resolve("run");
        try {
            Files.createSymbolicLink(link, folder);
            return use.apply(UnixDomainSocketAddress.of(link.resolve(NAME)));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(shortcut);
        }
    }

    /** Windows has no such modes; there, the home's own access list applies. */
    private static void restrict(Path path, String mode) throws IOException {
        PosixFileAttributeView access = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (access != null) {
            access.setPermissions(PosixFilePermissions.fromString(mode));
        }
    }

    private static boolean fits(Path path) {
        return path.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS;
    }

    private interface AddressUse<T> {
        T apply(UnixDomainSocketAddress address) throws IOException;
    }
}
