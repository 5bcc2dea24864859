package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.UsageFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.memory.NotEnoughMemoryException;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageImportTest {
    private static final String PLANS = "id,plan,gb\n007,Max,900\nb,Home,100\nc,,0\n";
    private static final Scenario REAL = ScenarioFile.parse("""
            {"name": "Town", "units": "real", "subscribers": [{"demand": 5}], "capacityRatio": 0.8, "split": [0.5, 0.5],
             "tiers": [{"name": "Lite", "price": 20}, {"name": "max", "price": 80}]}""");

    @Test
    void plansBecomeTiersLightestFirstAndTheStartingAssignment() {
        UsageImport imported = UsageImport.of(read(PLANS), REAL);
        assertThat(imported.scenario().tiers()).containsExactly(new TierOffer("Home", 40), new TierOffer("max", 80));
        assertThat(imported.scenario().ownTiers()).containsExactly(1, 0, -1);
        assertThat(imported.scenario().game().split()).isNull();
        assertThat(imported.notes()).anyMatch(note -> note.contains("Set the real price of Home"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan,gb\nMAX,1\nlite,2\n", "tier,gb\n1,1\n0,2\n"})
    void plansThatNameOrNumberTheTiersKeepThem(String file) {
        Scenario scenario = UsageImport.of(read(file), REAL).scenario();
        assertThat(scenario.tiers()).isEqualTo(REAL.tiers());
        assertThat(scenario.game()).isEqualTo(REAL.game());
        assertThat(scenario.ownTiers()).containsExactly(1, 0);
    }

    @Test
    void aListThatCouldBeReadButNotStoredIsRefusedWithTheHeapThatItNeeds() {
        Usage longIds = read(IntStream.range(0, 2_000)
                .mapToObj(i -> "x".repeat(90) + i + "," + (i * 7 % 101 + 1) + "\n")
                .collect(Collectors.joining("", "id,gb\n", "")));

        assertThatThrownBy(() -> UsageImport.of(longIds, REAL, HeapBudget.ofHeap(1_000_000)))
                .isInstanceOf(NotEnoughMemoryException.class)
                .hasMessageContaining("-Xmx");
        assertThat(UsageImport.of(longIds, REAL, HeapBudget.ofHeap(2_000_000))
                        .scenario()
                        .subscriberSource()
                        .size())
                .isEqualTo(2_000);
    }

    @Test
    void usageOutranksARateThatCannotCarryIt() {
        UsageImport imported = UsageImport.of(read("gb,rate_mbps,activity\n162,1,0.9\n648,1,\n"), REAL);
        Population population = imported.scenario().population();
        assertThat(population.get(0)).isEqualTo(new Subscriber(162, 324, null));
        assertThat(population.get(1)).isEqualTo(Subscriber.downloader(648));
        assertThat(imported.notes()).anyMatch(note -> note.contains("1 subscriber cannot carry"));
    }

    @Test
    void streamersWithNoRateGetTheLowestCodecThatCarriesThem() {
        Population population = UsageImport.of(read("gb,kind\n400,streaming\n400,download\n"), REAL)
                .scenario()
                .population();
        assertThat(List.of(population.demand(0), population.rate(0), population.rate(1)))
                .containsExactly(400.0, 2.5 * 324, 400.0);
    }

    @Test
    void movingToRealUnitsKeepsCapacityAsAShareOfDemand() {
        Scenario model =
                ScenarioFile.parse("{\"name\": \"Paper\", \"subscribers\": [{\"demand\": 4}], \"capacity\": 3}");
        Scenario moved = UsageImport.inRealUnits(read(PLANS), model).scenario();
        assertThat(moved.units()).isEqualTo(Units.REAL);
        assertThat(moved.market().capacity()).isEqualTo(750);
        assertThat(UsageImport.of(read(PLANS), model).scenario().market().capacity())
                .isEqualTo(3);
    }

    @Test
    void exportThenImportGivesTheSameScenario() throws IOException {
        Scenario imported = UsageImport.of(
                        read("id,plan,mb,kind,activity\n007,<b>,123456.7,streaming,\n'=A1,Home,0.1,,0.3\n"), REAL)
                .scenario();
        var out = new ByteArrayOutputStream();
        ScenarioFile.write(imported, out);
        assertThat(ScenarioFile.read(new ByteArrayInputStream(out.toByteArray()), "town.json"))
                .isEqualTo(imported);
    }
}
