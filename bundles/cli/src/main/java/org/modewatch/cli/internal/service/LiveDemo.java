package org.modewatch.cli.internal.service;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.engine.service.Home;

/** A simulated plant with its dashboard, in a home that lasts only as long as it runs. */
public final class LiveDemo {
    public static final int DEFAULT_PORT = 8080;

    private static final int HIGHEST_PORT = 65_535;

    // The paces differ, so that one pump changes mode within seconds and another can be watched at leisure.
    private static final String PLANT = """
            web: {port: %d}
            pipelines:
              feed-pump:
                source: {type: simulator, seed: 1, rate: 200, samples: 1000000000}
              cooling-pump:
                source: {type: simulator, seed: 2, rate: 120, samples: 1000000000}
              booster-pump:
                source: {type: simulator, seed: 3, rate: 60, samples: 1000000000}
              shaker:
                source: {type: simulator, signal: duffing-vdp, rate: 400, samples: 1000000000}
            """;

    private final Host host;
    private final PrintWriter out;

    public LiveDemo(Host host, PrintWriter out) {
        this.host = host;
        this.out = out;
    }

    public void run(int port) throws IOException, InterruptedException {
        checkFree(port);
        Path folder = Files.createTempDirectory("modewatch-demo");
        Path config = Files.writeString(folder.resolve("plant.yaml"), PLANT.formatted(port));
        new LiveService(host, config, new Home(folder)).run(this::invite, () -> remove(folder));
    }

    private void invite(Deployment plant) {
        out.println();
        out.println("Three pumps and a shaker are running, faster than life. Watch them at");
        out.println();
        out.println("    " + plant.dashboard().orElseThrow());
        out.println();
        out.println("Ctrl-C stops them, and nothing is kept.");
        out.flush();
    }

    /** The server would refuse too, but point to a line of a file that the user never wrote. */
    private static void checkFree(int port) throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new BadInputException("--port must be from 0 to " + HIGHEST_PORT + ", got " + port);
        }
        try {
            new ServerSocket(port, 0, InetAddress.getLoopbackAddress()).close();
        } catch (BindException e) {
            throw new BadInputException("cannot listen on port " + port + " (" + e.getMessage()
                    + "); choose another with --port, or any free one with --port 0");
        }
    }

    private static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
