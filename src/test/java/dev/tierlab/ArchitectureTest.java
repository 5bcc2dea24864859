package dev.tierlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** ArchUnit fails a rule that matches no class, so a renamed package cannot switch one off. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(TierLab.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.tierlab.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.tierlab.engine..", "java..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void filesAreReadAndWrittenWithoutSpring() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..scenario.model",
                        "..scenario.file",
                        "dev.tierlab.usage",
                        "dev.tierlab.export",
                        "dev.tierlab.text")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..")
                .check(SOURCE);
    }

    @Test
    void nothingButAScreenKnowsOfScreens() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..ui..", "dev.tierlab", "dev.tierlab.account")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.tierlab..ui..", "com.vaadin.flow.component..")
                .check(SOURCE);
    }

    @Test
    void screensAndDoorsHoldNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage("..ui..", "dev.tierlab.api..", "dev.tierlab.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.jdbc..", "java.sql..", "javax.sql..")
                .check(SOURCE);
    }

    @Test
    void repositoriesAreReachedOnlyThroughTheirServices() {
        classes()
                .that()
                .haveSimpleNameEndingWith("Repository")
                .should()
                .bePackagePrivate()
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.tierlab.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
