package dev.tierlab.analysis.advice;

import static dev.tierlab.analysis.advice.AdviceScenarios.DESIGN;
import static dev.tierlab.analysis.advice.AdviceScenarios.TIERS;
import static dev.tierlab.analysis.advice.AdviceScenarios.advice;
import static dev.tierlab.analysis.advice.AdviceScenarios.usual;
import static dev.tierlab.analysis.advice.AdviceScenarios.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.StoredJson;
import dev.tierlab.analysis.advice.Robustness.CapacityWorth;
import dev.tierlab.analysis.advice.Robustness.Check;
import dev.tierlab.analysis.advice.RobustnessAnalysis.Request;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Population;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RobustnessTest {
    @Test
    void eachCheckIsTheAdviceForAScenarioThatDiffersInThatWay() {
        Robustness robustness = ask(RobustnessAnalysis.OF_ADVICE, usual(4800));

        assertThat(robustness.checks()).extracting(Check::whatIf).containsExactly(WhatIf.values());
        assertSame(robustness, WhatIf.MOVING_DOUBLED, usual(4800, "\"choice\": {\"moving\": 0.6}"));
        assertSame(robustness, WhatIf.MOVING_HALVED, usual(4800, "\"choice\": {\"moving\": 0.15}"));
        assertSame(robustness, WhatIf.LEAVING_DOUBLED, usual(4800, "\"choice\": {\"leaving\": 0.08}"));
        assertSame(robustness, WhatIf.LEAVING_HALVED, usual(4800, "\"choice\": {\"leaving\": 0.02}"));
        assertSame(
                robustness,
                WhatIf.PRICE_SENSITIVITY_DOUBLED,
                with(TIERS, DESIGN, "\"kappa\": 0.2, \"capacity\": 4800"));
        assertSame(
                robustness,
                WhatIf.PRICE_SENSITIVITY_HALVED,
                with(TIERS, DESIGN, "\"kappa\": 0.05, \"capacity\": 4800"));
        assertThat(check(robustness, WhatIf.DEMAND_UP_A_FIFTH).holds()).isFalse();
        assertThat(robustness.sentence()).containsPattern("If demand grows 10%, it needs 10[0-9.]+% of capacity");
        assertThat(StoredJson.read(StoredJson.write(robustness), Robustness.class))
                .isEqualTo(robustness);
    }

    @Test
    void onlyThoseAtTodaysCapHideDemand() {
        Population wanted = WhatIf.HIDDEN_DEMAND
                .applyTo(MenuStudy.of(usual(4800)).market())
                .market()
                .population();

        assertThat(IntStream.range(0, 10).mapToDouble(wanted::demand).toArray())
                .containsExactly(0, 150, 300, 380, 625, 620, 1000, 1250, 1562.5, 2000);
    }

    @Test
    void anUnlimitedMenuFitsUntilDemandReachesTheCapacity() {
        Robustness robustness = ask(RobustnessAnalysis.OF_ADVICE, with(DESIGN, """
                "kappa": 0.1, "capacity": 9900, "tiers": [{"price": 40}, {"price": 60}]"""));

        assertThat(robustness.roomForGrowth()).isCloseTo(0.5, within(0.001));
        // 1.02 to the 20th power is 1.486, and to the 21st 1.516.
        assertThat(robustness.growthSentence(0.02))
                .isEqualTo("If demand grows 2% a month, the menu stops fitting in month 21.");
        assertThat(robustness.monthItStopsFitting(0)).isEmpty();
        assertThat(robustness.monthItStopsFitting(0.6)).hasValue(1);
        assertThat(robustness.survives()).isTrue();
        assertThat(robustness.sentence())
                .startsWith("The advice holds if moving, leaving or price sensitivity is halved");
        assertThat(robustness.capacityWorth().sentence()).startsWith("All demand fits the monthly volume already");
    }

    @Test
    void capacityIsWorthTheLossThatItSaves() {
        CapacityWorth worth = ask(RobustnessAnalysis.OF_ADVICE, usual(4800)).capacityWorth();

        double saved = advice(usual(4800)).advised().loss()
                - advice(usual(5040)).advised().loss();
        assertThat(worth.added()).isEqualTo(240);
        assertThat(worth.perUnit()).isPositive().isCloseTo(saved * 60 / 0.1 / 240, within(1e-9));
    }

    @Test
    void aProposalThatOverloadsTheNetworkDoesNotSurvive() {
        ResolvedScenario input = usual(4800);
        MenuDraft today = MenuStudy.of(input).today().draft();
        MenuDraft generous = today.with(1, today.tiers().get(1).withPlan(null, null));

        Robustness robustness =
                ask(RobustnessAnalysis.OF_PROPOSAL, ResolvedScenario.of(generous.asProposalOf(input.scenario())));

        assertThat(robustness.survives()).isFalse();
        assertThat(robustness.sentence()).startsWith("The proposal does not hold");
        assertThat(robustness.growthSentence(0.02)).isEqualTo("The menu does not fit even today's demand.");
    }

    @Test
    void assumptionsThatAreNotSavedActAsIfTheyWere() {
        ResolvedScenario saved = with(TIERS, DESIGN, """
                "kappa": 0.3, "capacity": 4800, "choice": {"moving": 0.5, "leaving": 0.1}, "goal": {"revenue": 0.8}""");
        Assumptions tried = new Assumptions(0.5, 0.1, 0.3, 0.8);
        MenuDraft menu = MenuStudy.of(saved).today().draft();

        assertThat(AdviceAnalysis.INSTANCE.answer(usual(4800), tried, Progress.NONE))
                .isEqualTo(advice(saved));
        assertThat(RobustnessAnalysis.INSTANCE.answer(usual(4800), new Request(false, tried, menu), Progress.NONE))
                .isEqualTo(RobustnessAnalysis.INSTANCE.answer(saved, new Request(false, null, menu), Progress.NONE))
                .extracting(robustness -> robustness.menu().draft())
                .isEqualTo(menu);
    }

    @Test
    void withNoMenuThereIsNothingToCheck() {
        for (Robustness robustness : List.of(
                ask(RobustnessAnalysis.OF_ADVICE, usual(100)), ask(RobustnessAnalysis.OF_PROPOSAL, usual(4800)))) {
            assertThat(robustness.checks()).isEmpty();
            assertThat(robustness.sentence()).endsWith(" first.");
        }
    }

    private static void assertSame(Robustness robustness, WhatIf whatIf, ResolvedScenario differing) {
        Check check = check(robustness, whatIf);
        assertThat(check.best()).isEqualTo(advice(differing).advised());
        assertThat(check.same())
                .isEqualTo(MenuStudy.of(differing).figures(robustness.menu().draft()));
    }

    private static Check check(Robustness robustness, WhatIf whatIf) {
        return robustness.checks().stream()
                .filter(check -> check.whatIf() == whatIf)
                .findFirst()
                .orElseThrow();
    }

    private static Robustness ask(Question<RobustnessAnalysis.Request, Robustness> question, ResolvedScenario input) {
        return question.analysis().answer(input, question.request(), Progress.NONE);
    }
}
