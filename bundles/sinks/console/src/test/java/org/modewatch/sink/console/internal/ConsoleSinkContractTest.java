package org.modewatch.sink.console.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.testkit.SinkContract;

class ConsoleSinkContractTest extends SinkContract {
    private final PrintStream original = System.out;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @BeforeEach
    void captureOutput() {
        System.setOut(new PrintStream(printed, false, UTF_8));
    }

    @AfterEach
    void releaseOutput() {
        System.setOut(original);
    }

    @Override
    protected SinkFactory factory() {
        return new ConsoleSinkFactory();
    }

    @Override
    protected String delivered(Path folder) {
        return printed.toString(UTF_8);
    }

    @Override
    protected boolean takesBack() {
        return false;
    }
}
