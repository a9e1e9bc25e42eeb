package org.modewatch.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, on the bundles as they are shipped. */
class ArchitectureTest {
    private static final String[] PLUGINS =
            packages("source", "format", "symbolizer", "detector", "metric", "metachange", "store", "sink");
    private static final String[] LIBRARIES =
            packages("changes", "decoding", "delivery", "kafka", "math", "mqtt", "output", "postgres", "states");
    private static final String[] WAYS_IN = packages("cli", "shell", "web", "cluster", "views", "evaluation");
    private static final String[] ALGORITHMS = packages(
            "symbolizer",
            "detector",
            "metric",
            "metachange",
            "math",
            "changes",
            "states",
            "engine.stream",
            "engine.book");

    private static JavaClasses all;

    @BeforeAll
    static void readTheBundles() throws IOException {
        all = new ClassFileImporter()
                .withImportOption(location -> location.contains("!/org/modewatch/"))
                .importLocations(Built.ownBundles().stream()
                        .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/")))
                        .toList());
    }

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(packages("api"))
                .layer("libraries")
                .definedBy(LIBRARIES)
                .layer("plugins")
                .definedBy(PLUGINS)
                .layer("engine")
                .definedBy(packages("engine"))
                .layer("ways in")
                .definedBy(WAYS_IN)
                .whereLayer("plugins")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("ways in")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("ways in")
                .whereLayer("libraries")
                .mayOnlyBeAccessedByLayers("plugins", "ways in")
                .check(all);
    }

    @Test
    void theApiNeedsNothingButJava() {
        classes()
                .that()
                .resideInAnyPackage(packages("api"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.modewatch.api..", "java..", "org.jspecify..", "org.osgi.annotation..")
                .check(all);
    }

    @Test
    void noPluginUsesAnother() {
        slices().matching("org.modewatch.(*).(*).internal..")
                .should()
                .notDependOnEachOther()
                .check(all);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.modewatch.(**)").should().beFreeOfCycles().check(all);
    }

    @Test
    void algorithmsHaveNoClockThreadOrIo() {
        noClasses()
                .that()
                .resideInAnyPackage(ALGORITHMS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "org.slf4j..", "org.osgi.framework..")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Thread.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Executor.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .check(all);
    }

    @Test
    void aPluginIsRegisteredByItsFactory() {
        classes()
                .that()
                .resideInAnyPackage(PLUGINS)
                .and()
                .areAnnotatedWith("org.osgi.service.component.annotations.Component")
                .should()
                .haveSimpleNameEndingWith("Factory")
                .andShould()
                .resideInAPackage("..internal")
                .check(all);
    }

    @Test
    void onlyTheApiCanBeImportedByAccident() throws IOException {
        for (Path bundle : Built.ownBundles()) {
            Domain.domain(bundle.toFile()).getExportPackage().forEach((name, attributes) -> {
                if (name.startsWith("org.modewatch.")) {
                    assertThat(attributes.get("mandatory:"))
                            .as(name)
                            .isEqualTo(name.startsWith("org.modewatch.api") ? null : "status");
                }
            });
        }
    }

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "org.modewatch." + name + "..").toArray(String[]::new);
    }
}
