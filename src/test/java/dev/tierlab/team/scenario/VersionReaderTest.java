package dev.tierlab.team.scenario;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.testing.PlantedIds;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class VersionReaderTest {
    /** The repositories are private to this package, so nothing outside it can go round the reader. */
    @Test
    void isTheOnlyWayFromAStoredVersionToAPerson() {
        methods()
                .that()
                .areDeclaredInClassesThat()
                .belongToAnyOf(VersionRepository.class)
                .and()
                .haveRawReturnType(JavaClass.Predicates.belongToAnyOf(Scenario.class, ScenarioVersion.class))
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .belongToAnyOf(VersionReader.class, VersionRepository.class, ExampleSeeder.class)
                .check(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("Test"))
                        .importPackagesOf(VersionReader.class));
    }

    @Test
    void thoseWhoSeeNoIdsShareOneListAndEveryoneOneMarket() {
        Scenario scenario = ScenarioFile.parse(PlantedIds.FILE);
        var stored = new ScenarioVersion(
                1, new VersionInfo(1, "", "Ann", Instant.EPOCH, false), scenario, scenario.market());

        ScenarioVersion hidden = stored.withoutIds();

        assertThat(hidden.scenario().subscriberSource())
                .isEqualTo(Roster.ofDemands(30, 45, 50, 100))
                .isSameAs(stored.withoutIds().scenario().subscriberSource());
        assertThat(hidden.market()).isSameAs(stored.market());
    }
}
