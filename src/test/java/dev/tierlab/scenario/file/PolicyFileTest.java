package dev.tierlab.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.analysis.report.Inputs;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.replay.DailyShape;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Policy.Stage;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.web.market.form.FormDraft;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyFileTest {
    private static final String STAGED =
            "'today': {'stages': [{'threshold': 10, 'rate': 2}, {'threshold': 20, 'rate': 0.5}],"
                    + " 'window': 'day', 'freeHours': [23, 0, 1, 13]}";

    private static Scenario withTier(String fields) {
        return ScenarioFile.parse(("{'units': 'real', 'link': {'rate': 3, 'price': 0.8}, 'cycleStart': 'same-day',"
                        + " 'subscribers': [{'demand': 1000}], 'tiers': [{'name': 'A', 'price': 5, " + fields + "}]}")
                .replace('\'', '"'));
    }

    @Test
    void policiesComeBackFromTheFileAndTheForm() throws IOException {
        for (String proposal :
                List.of("{}", "{'price': 6}", "{'stages': []}", "{'threshold': 5, 'rate': 1, 'freeHours': [23]}")) {
            Scenario scenario = withTier(STAGED + ", 'proposal': " + proposal);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ScenarioFile.write(scenario, file);
            assertThat(ScenarioFile.parse(file.toString(StandardCharsets.UTF_8)))
                    .isEqualTo(scenario);
            assertThat(FormDraft.of(scenario).toScenario()).isEqualTo(scenario);
            assertThat(FormDraft.of(scenario).withNewTier().withoutTier(1).toScenario())
                    .isEqualTo(scenario);
        }
        assertThat(withTier(STAGED).todaysPolicies())
                .containsExactly(new Policy(
                        List.of(new Stage(10, 648), new Stage(20, 162)), Policy.Window.DAY, List.of(0, 1, 13, 23)));
    }

    @Test
    void aPolicyHasOneSpelling() {
        assertThat(withTier("'today': {'stages': [{'threshold': 5, 'rate': 1}], 'window': 'month', 'freeHours': []}"))
                .isEqualTo(withTier("'today': {'threshold': 5, 'rate': 1}"));
        assertThat(new TierOffer("A", 5).withProposal(5, Policy.of(7, 0.1 * 324), Units.REAL))
                .isEqualTo(withTier("'proposal': {'price': 5, 'threshold': 7, 'rate': 0.1}")
                        .tiers()
                        .get(0));
    }

    @Test
    void aProposalKeepsTodaysPolicyUnlessItSaysUnlimited() {
        Scenario dearer = withTier(STAGED + ", 'proposal': {'price': 6}");
        assertThat(dearer.proposedPolicies()).isEqualTo(dearer.todaysPolicies());
        assertThat(dearer.tiers().get(0).proposedPrice()).isEqualTo(6);
        assertThat(withTier(STAGED).hasProposal()).isFalse();
        assertThat(withTier(STAGED + ", 'proposal': {'threshold': null, 'rate': null}")
                        .proposedPolicies())
                .containsExactly(Policy.UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'today': {'stages': [{'threshold': 5, 'rate': 1}, {'threshold': 4, 'rate': 1}]} | today.stages[1].threshold: stage 2 starts at 4
            'proposal': {'stages': [{'threshold': 5, 'rate': 1}, {'threshold': 6, 'rate': 2}]} | proposal.stages[1].rate: stage 2 has a speed of 2,
            'today': {'stages': [{'threshold': 5}]} | today.stages[0].rate: is missing
            'today': {'stages': [{'threshold': -5, 'rate': 1}]} | today.stages[0].threshold: must be
            'today': {'stages': [{'treshold': 5, 'rate': 1}]} | today.stages[0].treshold: is not a known field. Did you mean "threshold"
            'today': {'threshold': 5, 'rate': 1, 'stages': []} | today.stages: cannot be used together
            'today': {'threshold': 5} | today.rate: is missing
            'today': {'threshold': 5, 'rate': 1, 'freeHours': [1, 24]} | today.freeHours[1]: must be a whole number from 0 to 23
            'today': {'threshold': 5, 'rate': 1, 'window': 'week'} | today.window: must be one of month, day
            'proposal': {'freeHours': [1]} | proposal.stages: a daily window or free hours mean nothing without a cap
            """)
    void aFaultNamesItsPlace(String tier, String message) {
        assertThatThrownBy(() -> withTier(tier)).hasMessageStartingWith("tiers[0]." + message);
    }

    @Test
    void aLinkAloneGivesThePapersAnalysesTheVolumeThatWouldFillIt() {
        Scenario scenario = withTier(STAGED);
        double secondBusiestHour = 1000.0 / 30 * DailyShape.STAND_IN.share(23) / 0.45;
        assertThat(scenario.capacity()).isNull();
        assertThat(scenario.market().capacity()).isCloseTo(1000 * 3 / secondBusiestHour, within(1e-9));
    }

    @Test
    void thePapersAnalysesTakeTheFirstStageAndSaySo() {
        Scenario scenario = withTier(STAGED);
        assertThat(TodaysPlans.of(ResolvedScenario.of(scenario)).plans()).containsExactly(new Plan(300, 648));
        assertThat(TodaysPlans.simplification(scenario)).isPresent();
        assertThat(TodaysPlans.simplification(withTier("'today': {'threshold': 5, 'rate': 1}")))
                .isEmpty();
    }

    @Test
    void theDiffAndTheReportPutPoliciesIntoWords() {
        Scenario after = withTier(STAGED.replace("0.5", "1") + ", 'proposal': {'stages': []}");
        assertThat(FieldChange.between(withTier(STAGED), after))
                .map(change -> change.label() + ": " + change.after())
                .containsExactly("Tier 1 today's stage 2 speed: 1", "Tier 1 made unlimited: true");
        assertThat(Inputs.of(ResolvedScenario.of(after)).rows().get())
                .map(Object::toString)
                .contains(
                        "[Link, 3 Mbit/s at the 95th percentile]",
                        "[Daily shape, a stand-in, not measured on this network]",
                        "[Tier A, price 5; today 10 GB a day, then 2 Mbit/s; from 20 GB, 1 Mbit/s;"
                                + " free 13:00–14:00, 23:00–02:00. Proposed: price 5; unlimited]");
    }

    @Test
    void theDiffAndTheReportNameStartDays() {
        String days = "{\"capacity\": 1, \"subscribers\": [{\"demand\": 1, \"startDay\": %d}, {\"demand\": 2}]}";
        Scenario after = ScenarioFile.parse(days.formatted(9));
        assertThat(FieldChange.between(ScenarioFile.parse(days.formatted(4)), after))
                .map(FieldChange::after)
                .containsExactly("2 listed subscribers, 1 of them new or changed, 1 with another start day");
        assertThat(Inputs.of(ResolvedScenario.of(after)).rows().get())
                .map(Object::toString)
                .contains("[Cycles start, staggered; the list has a start day for 1 subscriber]");
    }
}
