package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    private final String name = Modewatch.run("--version").succeeded().strip().replace(' ', '-');

    @TempDir
    Path folder;

    @Test
    void theTarRunsFromAPathWithSpacesAndCompletesCommands() throws IOException, InterruptedException {
        Path opt = Files.createDirectory(folder.resolve("program files"));
        bash("tar -xzf \"$1\" -C \"$2\"", Modewatch.DISTRIBUTION.resolveSibling(name + ".tar.gz"), opt);
        Path script = opt.resolve(name).resolve("bin/modewatch");

        assertThat(bash("\"$1\" demo", script)).contains("likely next");
        assertThat(completions(script, "modewatch de")).containsExactlyInAnyOrder("demo", "detect", "describe");
        assertThat(completions(script, "modewatch detect --lab")).containsExactly("--labels");
        assertThat(completions(script, "modewatch detect --detector s")).containsExactly("smdl", "streamscope");
        assertThat(completions(script, "modewatch detect prog")).containsExactly("program files");
        assertThat(completions(script, "modewatch detect --format j")).containsExactly("jsonl");
    }

    @Test
    void theZipHasAllThatUsersAndPluginAuthorsNeed() throws IOException {
        try (ZipFile zip =
                new ZipFile(Modewatch.DISTRIBUTION.resolveSibling(name + ".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .allMatch(entry -> entry.startsWith(name + "/"))
                    .map(entry -> entry.substring(name.length() + 1))
                    .contains(
                            "bin/modewatch",
                            "bin/modewatch.cmd",
                            "examples/pump.yaml",
                            "docs/settings.md",
                            "LICENSE",
                            "THIRD-PARTY.md",
                            "sdk/modewatch-api-sources.jar",
                            "sdk/modewatch-api-javadoc.jar",
                            "sdk/modewatch-testkit-sources.jar",
                            "sdk/modewatch-testkit-javadoc.jar")
                    .noneMatch(entry -> entry.matches("(?i).*/(moa|randomcutforest|junit)[^/]*\\.jar"));
        }
    }

    private List<String> completions(Path script, String line) throws IOException, InterruptedException {
        return bash("""
                [ -f completion ] || "$1" completion > completion
                source ./completion
                COMP_LINE=$2 COMP_WORDS=($2)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_modewatch 2>/dev/null
                printf '%s\\n' "${COMPREPLY[@]}"
                """, script, line).lines().toList();
    }

    private String bash(String commands, Object... arguments) throws IOException, InterruptedException {
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", commands, "bash")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        List.of(arguments).forEach(argument -> bash.command().add(argument.toString()));
        bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = bash.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
