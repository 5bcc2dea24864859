package dev.tierlab.analysis.advice;

import static dev.tierlab.analysis.advice.AdviceScenarios.DESIGN;
import static dev.tierlab.analysis.advice.AdviceScenarios.TIERS;
import static dev.tierlab.analysis.advice.AdviceScenarios.advice;
import static dev.tierlab.analysis.advice.AdviceScenarios.usual;
import static dev.tierlab.analysis.advice.AdviceScenarios.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.StoredJson;
import dev.tierlab.analysis.advice.Advice.Remedy;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.menu.Obstacle.Limit;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    @Test
    void oneSentenceSaysWhatToChangeAndWhatThatDoes() {
        Advice advice = advice(usual(5700));

        assertThat(advice.sentence())
                .isEqualTo("Change Home to 600 GB, then 0.5 Mbit/s; and Family to 800 GB, then 2 Mbit/s: revenue falls"
                        + " 2.5% to $487.33 a month, load goes from 91.6% to 99.6% of capacity and the share slowed goes from"
                        + " 50% to 46.3%.");
        assertThat(advice.advised()).isEqualTo(advice.recommended()).isIn(advice.frontier());
        assertThat(advice.recommendedImpact().menu()).isEqualTo(advice.recommended());
        assertThat(advice.proposal()).isNull();
    }

    @Test
    void whereAllDemandFitsAndNothingIsCappedTodaysMenuIsKept() {
        Advice advice = advice(with(DESIGN, "\"kappa\": 0.1, \"capacity\": 6600", """
                "tiers": [{"name": "Home", "price": 40}, {"name": "Family", "price": 60}]"""));

        assertThat(advice.keepToday()).isTrue();
        assertThat(advice.advised()).isEqualTo(advice.today());
        assertThat(advice.sentence())
                .startsWith("Keep today's menu: it uses 100% of capacity and slows 0% of subscribers");
        assertThat(advice.notes().get(0).text())
                .startsWith("No tier has a plan today")
                .contains("enter each tier's cap");
    }

    @Test
    void unlimitedTiersAtDifferentPricesComeWithAWarning() {
        Advice advice = advice(ResolvedScenario.of(ScenarioFile.parse("""
                {"units": "real", "capacityRatio": 1, "choice": {"moving": 0, "leaving": 0},
                 "subscribers": [{"demand": 900, "tier": 0}, {"demand": 900, "tier": 1}],
                 "tiers": [{"name": "Home", "price": 40, "today": {"threshold": 100, "rate": 0.1}},
                           {"name": "Max", "price": 60, "today": {"threshold": 200, "rate": 0.1}}]}""")));

        assertThat(advice.recommended().tiers()).allMatch(tier -> tier.threshold() == null);
        assertThat(advice.notes()).anyMatch(note -> note.text().contains("pay more for the same"));
        assertThat(advice(usual(5700)).notes()).noneMatch(note -> note.text().contains("pay more for the same"));
    }

    @Test
    void anImpossibleGoalGetsAValueThatWorks() {
        Advice advice = advice(usual(5700, "\"goal\": {\"revenue\": 1.5}"));

        assertThat(advice.advised()).isNull();
        Remedy remedy = advice.remedies().get(0);
        assertThat(remedy.limit()).isEqualTo(Limit.REVENUE_GOAL);
        assertThat(advice.sentence())
                .startsWith("No menu that fits the monthly volume keeps 150% of today's revenue. " + remedy.sentence())
                .endsWith("enter a lowest and a highest price for a tier.");
        assertThat(advice(usual(5700, "\"goal\": {\"revenue\": " + remedy.value() + "}"))
                        .recommended())
                .isNotNull();
        assertThat(advice(usual(5700, "\"goal\": {\"revenue\": " + (remedy.value() + 0.001) + "}"))
                        .recommended())
                .isNull();
    }

    @Test
    void tooLittleCapacityGetsBothWaysOut() {
        Advice advice = advice(usual(2000));

        assertThat(advice.remedies()).extracting(Remedy::limit).containsExactly(Limit.CAPACITY, Limit.MIN_RATE);
        assertThat(advice.sentence())
                .matches(
                        "No menu that can be sold fits a monthly volume of 2,000 GB\\. Raise the capacity to [0-9,]+ GB, or"
                                + " allow a cut-off after the cap, with a lowest speed of 0\\.");
        assertThat(advice(usual(advice.remedies().get(0).value())).recommended())
                .isNotNull();
    }

    @Test
    void missingPricesAndPriceSensitivitySayWhatToEnter() {
        Advice free = advice(with(DESIGN, "\"capacity\": 5000, \"tiers\": [{\"price\": 0}, {\"price\": 0}]"));
        Advice indifferent = advice(with(TIERS, DESIGN, "\"kappa\": 0, \"capacity\": 5000"));

        assertThat(free.notes().get(0).text()).endsWith("Enter each tier's price.");
        assertThat(free.sentence())
                .startsWith("To fit the monthly volume, change Tier 1 to ")
                .doesNotContain("revenue");
        assertThat(free.recommendedImpact().everyone().meanGain()).isNull();
        assertThat(indifferent.notes().get(0).text()).endsWith("Enter a price sensitivity above 0.");
        assertThat(indifferent.recommended().revenue())
                .isEqualTo(indifferent.today().revenue());
    }

    @Test
    void whatTheModelSimplifiesIsSaid() {
        Advice advice = advice(with(DESIGN, """
                "kappa": 0.1, "capacity": 6000,
                "tiers": [{"price": 40, "today": {"threshold": 100, "rate": 2}},
                          {"price": 60, "today": {"threshold": 800, "rate": 2}}]"""));

        assertThat(advice.notes())
                .extracting(Advice.Note::text)
                .anyMatch(text ->
                        text.startsWith("70% of subscribers pass their cap today, but only 40% count as slowed."));
        assertThat(advice(usual(5700)).notes())
                .noneMatch(note -> note.text().matches(".*(link|stage|pass their cap).*"));
    }

    @Test
    void aStoredAdviceReadsBackWholeAndNamesNobody() {
        ResolvedScenario input = usual(4500);
        MenuDraft uncapped = MenuStudy.of(input).today().draft();
        Scenario proposing =
                uncapped.with(1, uncapped.tiers().get(1).withPlan(null, null)).asProposalOf(input.scenario());
        Advice advice = advice(ResolvedScenario.of(proposing));

        String json = StoredJson.write(advice);

        assertThat(StoredJson.read(json, Advice.class)).isEqualTo(advice);
        assertThat(advice.proposal().tiers().get(1).threshold()).isNull();
        assertThat(advice.proposalImpact().sentence()).endsWith("It does not fit the monthly volume.");
        assertThat(advice.recommendedImpact().hardestHit()).isNotEmpty();
        assertThat(json).doesNotContain("\"gus\"", "\"ida\"", "\"jo\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            real  | 420 | ''                                         | 50   | 0.25
            real  | 420 | , "today": {"threshold": 275, "rate": 0.512} | 25   | 0.256
            real  | 420 | , "today": {"threshold": 333, "rate": 0.7}   | 50   | 0.1
            real  | 12  | ''                                         | 1    | 0.01
            model | 2.7 | ''                                         | 0.25 | 0.5
            """)
    void stepsThatAreLeftOpenAreRoundAndSuitTodaysPlans(
            String units, double median, String today, double thresholdStep, double rateStep) {
        Scenario scenario = ScenarioFile.parse("""
                {"units": "%s", "capacityRatio": 0.8, "tiers": [{"price": 49.5, "minPrice": 49.2, "maxPrice": 49.8%s}],
                 "population": {"distribution": "lognormal", "count": 2000, "median": %s, "sigma": 0.9}}""".formatted(units, today, median));

        assertThat(RoundSteps.of(ResolvedScenario.of(scenario)))
                .isEqualTo(new Steps(thresholdStep, rateStep, rateStep, 0.1, true));
    }

    @ParameterizedTest
    @CsvSource({"300, 5, 50, 0.5", "20, 0.5, 2.5, 0.1"})
    void whereAFewMakeMostOfTheTrafficTheStepsSuitThemAndTodaysPlans(
            double cap, double speed, double thresholdStep, double rateStep) {
        Scenario scenario = ScenarioFile.parse("""
                {"units": "real", "capacityRatio": 0.8, "tiers": [{"price": 30, "today": {"threshold": %s, "rate": %s}}],
                 "subscribers": [%s{"demand": 3500}, {"demand": 4000}]}""".formatted(cap, speed, "{\"demand\": 2}, ".repeat(998)));

        assertThat(RoundSteps.of(ResolvedScenario.of(scenario)))
                .isEqualTo(new Steps(thresholdStep, rateStep, rateStep, 0.1, true));
    }

    @ParameterizedTest
    @CsvSource({"420, 1, true", "500, 1, false", "400, 1.5, false"})
    void aMuchDearerTierWithAlmostTheSamePlanGetsAWarning(double cap, double speed, boolean warned) {
        MenuStudy study = MenuStudy.of(
                with(TIERS.replace("800, \"rate\": 1", cap + ", \"rate\": " + speed), "\"capacity\": 5000"));

        assertThat(CloseTiers.warning(study, study.today())
                        .filter(text -> text.startsWith("Family costs $20 more than Home"))
                        .isPresent())
                .isEqualTo(warned);
    }

    @Test
    void stepsThatAreGivenStayAndChosenOnesAreShown() {
        assertThat(RoundSteps.of(usual(5000))).isEqualTo(new Steps(100, 0.5, 0.5, 1, false));
        assertThat(advice(with(TIERS, "\"kappa\": 0.1, \"capacity\": 5000")).notes())
                .anyMatch(note -> note.text()
                        .endsWith("Caps go in steps of 50 GB, speeds in steps of 0.25 Mbit/s from 0.25 Mbit/s up."));
    }

    @Test
    void theMoneyQuestionAndKappaAreEachOthersInverse() {
        assertThat(PriceSensitivity.money(0.25, 80, Exponents.SQUARES)).hasValue(20);
        assertThat(PriceSensitivity.kappa(20, 80, Exponents.SQUARES)).isEqualTo(0.25);
        Exponents uneven = new Exponents(3, 1.5);
        assertThat(PriceSensitivity.money(PriceSensitivity.kappa(7, 45, uneven), 45, uneven)
                        .orElseThrow())
                .isCloseTo(7, within(1e-4));
        assertThat(PriceSensitivity.money(0, 80, uneven)).isEmpty();
        assertThatThrownBy(() -> PriceSensitivity.kappa(5, 0, uneven)).hasMessageEndingWith("Enter the prices first.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $   | 316560.4 | $316,560
            R$  | 39.99    | R$39.99
            EUR | -1.2     | −1.20 EUR
            ''  | 40       | 40
            €   | -0.001   | €0
            """)
    void moneyIsWrittenInTheScenariosCurrency(String currency, double amount, String written) {
        assertThat(new Money(currency).amount(amount)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"regional-isp", "mobile", "satellite", "busy-evenings"})
    void anExamplesAdviceCouldBeTakenToABoard(String example) throws IOException {
        Advice advice = advice(
                ResolvedScenario.of(ScenarioFile.parse(Files.readString(Path.of("examples/" + example + ".json")))));

        MenuFigures menu = advice.advised();
        assertThat(advice.sentence())
                .startsWith(
                        advice.today().fits()
                                ? "Change "
                                : "To fit the " + (advice.today().linkLoad() == null ? "monthly volume" : "link")
                                        + ", change ");
        assertThat(advice.capRuleDropped()).isFalse();
        assertThat(menu.revenue() / advice.today().revenue()).isBetween(0.999, 1.1);
        assertThat(menu.left() / advice.subscribers()).isLessThan(0.03);
        assertThat(advice.notes()).noneMatch(note -> note.kind() == Advice.Note.Kind.MISSING);
    }
}
