package org.lotwise;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "api",
            "text",
            "fuzzy",
            "demand",
            "model",
            "cost",
            "solver",
            "schedule",
            "purchasing",
            "analysis",
            "teaching",
            "chart",
            "io",
            "cli",
            "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void aPackageImportsOnlyFromThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later =
                    LAYERS.stream().skip(layer + 1L).map(ArchitectureTest::tree).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(tree(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageBelongsToALayer() {
        String[] known = Stream.concat(LAYERS.stream().map(ArchitectureTest::tree), Stream.of("org.lotwise"))
                .toArray(String[]::new);
        noClasses().should().resideOutsideOfPackages(known).check(SOURCE);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        for (String parent : List.of("io", "io.importing", "solver", "schedule", "ui.state")) {
            SlicesRuleDefinition.slices()
                    .matching("org.lotwise." + parent + ".(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(SOURCE);
        }
    }

    @Test
    void readingCellsKnowsNothingOfWhatTheyMean() {
        noClasses()
                .that()
                .resideInAPackage(tree("io.table"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(tree("io.importing"), tree("io.sheet"))
                .check(SOURCE);
    }

    @Test
    void theWindowDoesNotKnowTheCommands() {
        noClasses()
                .that()
                .resideInAPackage(tree("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(tree("cli"))
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    @Test
    void javaFxAppearsOnlyInTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackage(tree("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void viewModelsKnowNoControls() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .or()
                .resideInAPackage(tree("ui.state"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    private static String tree(String layer) {
        return "org.lotwise." + layer + "..";
    }
}
