package org.modewatch.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.modewatch.engine.service.PipelineStatus;
import org.modewatch.engine.service.PipelineStatus.State;

class StatusCommandsTest {
    @Test
    void aPipelineThatHangsUnnoticedIsNotWaitedFor() {
        CompletableFuture<String> stuck = new CompletableFuture<>();
        assertThat(StatusCommands.promptly(status(State.RUNNING), stuck::get)).isEmpty();
        stuck.complete("released");
        assertThat(StatusCommands.promptly(status(State.RUNNING), stuck::get)).contains("released");
    }

    @Test
    void aFailedPipelineIsNotAsked() {
        assertThat(StatusCommands.promptly(status(State.FAILED), () -> "asked")).isEmpty();
    }

    @Test
    void aReasonCannotSteerTheTerminal() throws IOException {
        StatusReport report = new StatusReport(status(State.FAILED), Optional.empty());
        StringWriter text = new StringWriter();
        report.print(new PrintWriter(text));

        assertThat(text.toString()).startsWith("pump: failed: bad?[2J?row");
        assertThat(report.json())
                .matches("[ -~]+")
                .contains("\"state\":\"failed\"")
                .doesNotContain("\"mode\"");
    }

    private static PipelineStatus status(State state) {
        return new PipelineStatus(
                "pump", state, "bad\u001b[2J\nrow", "emc", Map.of(), Set.of(), "", 0, 1, 0, 0, 0, List.of());
    }
}
