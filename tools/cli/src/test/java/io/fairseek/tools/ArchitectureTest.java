package io.fairseek.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the shape of every module that has been compiled: the libraries and the command always are. */
class ArchitectureTest {
    private static final List<String> LAYERS = List.of("store", "index", "query", "tools");

    private static JavaClasses classes;

    @BeforeAll
    static void importAllModules() throws IOException {
        try (Stream<Path> folders =
                Files.find(Exports.ROOT, 4, (path, _) -> path.endsWith(Path.of("target", "classes")))) {
            classes = new ClassFileImporter().importPaths(folders.toList());
        }
    }

    @Test
    void importsRunFromToolsToQueryToIndexToStore() {
        for (int lower = 0; lower < LAYERS.size(); lower++) {
            for (String upper : LAYERS.subList(lower + 1, LAYERS.size())) {
                noClasses()
                        .that()
                        .resideInAPackage("io.fairseek." + LAYERS.get(lower) + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage("io.fairseek." + upper + "..")
                        .check(classes);
            }
        }
    }

    @Test
    void noPackagesImportEachOtherInACycle() {
        slices().matching("io.fairseek.(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void theCommandUsesOnlyWhatTheLibrariesExport() throws IOException {
        Set<String> used = new TreeSet<>();
        new ClassFileImporter()
                .importPath(Path.of("target", "classes"))
                .forEach(type -> type.getDirectDependenciesFromSelf()
                        .forEach(use -> used.add(use.getTargetClass().getPackageName())));
        used.removeIf(name -> !name.startsWith("io.fairseek.") || name.startsWith("io.fairseek.tools."));

        assertThat(used).isNotEmpty().isSubsetOf(Exports.packages().keySet());
    }
}
