package dev.ramify.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules of who may use whom. Maven's transitive class path alone would let most of them be broken. */
class ArchitectureTest {
    private static final JavaClasses CODE = ArchConfiguration.withThreadLocalScope(configuration -> {
        // The rules need only the names of other libraries' classes, and reading those would take most of the time.
        configuration.setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("-tests.jar"))
                .importPackages("dev.ramify");
    });

    /** Each module, and the modules that it may use. The model's types are the common language of all who solve. */
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "proto", Set.of(),
            "model", Set.of(),
            "formats", Set.of("model"),
            "heuristics", Set.of("model"),
            "exact", Set.of("model"),
            "solver", Set.of("model", "heuristics", "exact"),
            "daemon", Set.of("proto", "model", "solver"),
            "client", Set.of("proto"),
            "web", Set.of("proto", "model", "formats", "client"),
            "cli", Set.of("proto", "model", "formats", "heuristics", "exact", "solver", "daemon", "client", "web"));

    /** A module's top package has its name, except that the stubs are in v1 and the model has all that are left. */
    private static String moduleOf(JavaClass type) {
        String top = type.getPackageName().split("\\.", -1)[2];
        return top.equals("v1") ? "proto" : MAY_USE.containsKey(top) ? top : "model";
    }

    @Test
    void modulesUseOnlyWhatTheyMay() {
        assertThat(CODE.stream().map(ArchitectureTest::moduleOf).distinct()).hasSameElementsAs(MAY_USE.keySet());
        assertThat(CODE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.ramify."))
                        .filter(use -> !mayUse(moduleOf(use.getOriginClass()), moduleOf(use.getTargetClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static boolean mayUse(String user, String used) {
        return user.equals(used) || MAY_USE.getOrDefault(user, Set.of()).contains(used);
    }

    @Test
    void theVerifierSharesNoLogicWithTheSolvers() {
        noClasses()
                .that()
                .resideInAPackage("dev.ramify.verify..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.ramify.shrink..", "dev.ramify.race..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(NormalForm|Core|Blocks|UnionFind|ShortestPaths)")
                .check(CODE);
    }

    @Test
    void heavyLibrariesStayInTheirPackages() {
        Map.of(
                        "com.sun.jna..",
                        "dev.ramify.exact.scip..",
                        "org.locationtech.proj4j..",
                        "dev.ramify.formats.crs..",
                        "org.apache.ignite..",
                        "dev.ramify.daemon.cluster..",
                        "io.micrometer..",
                        "dev.ramify.daemon.monitor..")
                .forEach((library, home) -> noClasses()
                        .that()
                        .resideOutsideOfPackage(home)
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library)
                        .check(CODE));
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.ramify.web.http..", "dev.ramify.web.server..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.linecorp.armeria..", "io.netty..")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.ramify.daemon.store..", "dev.ramify.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.sqlite..")
                .check(CODE);
    }

    @Test
    void theEmbeddedServiceNeedsNoSocketStoreOrWorker() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.ramify.daemon.job..", "dev.ramify.daemon.wire..")
                .or()
                .haveNameMatching("dev\\.ramify\\.daemon\\.(Embedded|SolverService).*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.grpc.netty..",
                        "dev.ramify.daemon.store..",
                        "dev.ramify.daemon.monitor..",
                        "dev.ramify.daemon.worker..")
                .check(CODE);
    }

    /** Each package is a slice of its own, so a cycle between a package and one below it counts too. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.ramify.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void thePublicApiStaysSmall() {
        classes()
                .that()
                .resideInAPackage("dev.ramify.client..")
                .and()
                .arePublic()
                .should()
                .haveNameMatching(".*\\.(RamifyClient|Connection|Solving|GraphMapping)")
                .check(CODE);
    }
}
