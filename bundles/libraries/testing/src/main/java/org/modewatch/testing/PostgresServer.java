package org.modewatch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A real PostgreSQL on loopback, from the binaries of Debian's package or those on the path. */
public final class PostgresServer {
    public static final String USER = "tester";
    public static final String PASSWORD = "s3cret&more";

    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
    private static final String UNPRIVILEGED = "nobody"; // PostgreSQL refuses to run as root

    private final Path binaries = binaries();
    private final Path folder;
    private final int port;

    public PostgresServer(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        if (ROOT) {
            for (Path path : List.of(folder, password)) {
                Files.setOwner(
                        path,
                        path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(UNPRIVILEGED));
            }
        }
        run(
                "initdb",
                "--pgdata=data",
                "--username=" + USER,
                "--pwfile=password",
                "--auth=scram-sha-256",
                "--no-locale",
                "--no-sync");
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    public void start() throws IOException, InterruptedException {
        run("pg_ctl", "start", "--pgdata=data", "--log=server.log", "--options=-h 127.0.0.1 -k '' -p " + port);
    }

    /** Stops the server as a crash would. */
    public void stop() throws IOException, InterruptedException {
        run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate");
    }

    private void run(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(ROOT ? List.of("runuser", "-u", UNPRIVILEGED, "--") : List.of());
        command.add(binaries.resolve(program).toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolve(program + ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(process.waitFor()).as(() -> contentOf(output.toFile())).isZero();
    }

    private static Path binaries() {
        Stream<Path> debian = IntStream.iterate(30, version -> version >= 11, version -> version - 1)
                .mapToObj(version -> Path.of("/usr/lib/postgresql/" + version + "/bin"));
        Stream<Path> path =
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1)).map(Path::of);
        return Stream.concat(debian, path)
                .filter(candidate -> Files.isExecutable(candidate.resolve("initdb")))
                .findFirst()
                .orElseGet(PostgresServer::missing);
    }

    private static Path missing() {
        assertThat(System.getenv("CI"))
                .as("CI, which needs PostgreSQL installed")
                .isNotEqualTo("true");
        System.err.println("Skipping the tests on PostgreSQL: initdb was not found; install the package postgresql");
        return abort("PostgreSQL is not installed");
    }
}
