package org.modewatch.checks;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Lets bnd compare the public bundles with the last release's, in {@code cnf/baseline}. It is called from here because
 * its Maven plugin takes a baseline only from a repository, and accepts a break for a new major version.
 */
class BaselineTest {
    @ParameterizedTest
    @ValueSource(strings = {"api", "testkit"})
    void nothingReleasedIsBrokenAndAdditionsAreVersioned(String module) throws Exception {
        try (Jar now = new Jar(Built.bundle(module).toFile());
                Jar released = released(module)) {
            assertThat(faults(now, released)).isEmpty();
        }
    }

    @Test
    void aRemovalAndAnUnversionedAdditionAreBothNoticed() throws Exception {
        try (Jar whole = released("api");
                Jar less = released("api")) {
            less.remove("org/modewatch/api/output/Labels.class");

            assertThat(faults(less, whole)).singleElement().asString().contains("breaks", "Labels");
            assertThat(faults(whole, less)).singleElement().asString().contains("needs @Version");
        }
    }

    private static List<String> faults(Jar now, Jar released) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor()) {
            for (Baseline.Info result : new Baseline(reporter, new DiffPluginImpl()).baseline(now, released, null)) {
                Delta delta = result.packageDiff.getDelta();
                String changes = changes(result.packageDiff).toList().toString();
                if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
                    faults.add(result.packageName + " breaks released plugins: " + changes);
                } else if (result.mismatch) {
                    faults.add(result.packageName + " needs @Version(\"" + result.suggestedVersion + "\"): " + changes);
                }
            }
        }
        return faults;
    }

    private static Stream<String> changes(Diff diff) {
        return switch (diff.getDelta()) {
            case UNCHANGED, IGNORED -> Stream.empty();
            case ADDED, REMOVED -> Stream.of(diff.getName() + " " + diff.getDelta());
            default ->
                diff.getChildren().stream()
                        .flatMap(BaselineTest::changes)
                        .map(change -> diff.getName() + " > " + change);
        };
    }

    private static Jar released(String module) throws IOException {
        return new Jar(
                Built.ROOT.resolve("cnf/baseline/modewatch-" + module + ".jar").toFile());
    }
}
