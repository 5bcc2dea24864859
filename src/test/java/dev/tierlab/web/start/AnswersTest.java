package dev.tierlab.web.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnswersTest {
    private static final Answers PRICED = typed(
            Answers.NONE.withImport(imported("Home", "Max"), List.of("Home", "Max")),
            "tiers[0].price=40",
            "tiers[0].today.threshold=300",
            "tiers[0].today.rate=1",
            "tiers[1].price=80");
    private static final Answers DONE = typed(PRICED, "link.rate=5", "name=Town", "kappa=40");

    private static Scenario imported(String... plans) {
        Roster.Builder roster = Roster.builder();
        for (int plan = 0; plan < plans.length; plan++) {
            roster.add(RosterEntry.of("user" + plan, 500).withTier(plan));
        }
        return Answers.BLANK.toBuilder()
                .tiers(Stream.of(plans).map(name -> new TierOffer(name, 7)).toList())
                .subscriberSource(roster.build())
                .build();
    }

    private static Answers typed(Answers before, String... boxes) {
        Answers after = before;
        for (String box : boxes) {
            String[] parts = box.split("=", -1);
            after = new Answers(after.draft().with(parts[0], parts[1]));
        }
        return after;
    }

    private static String faultyBox(Answers answers) {
        return answers.faultUpTo(Step.GOALS).map(InvalidInputException::place).orElse("");
    }

    @Test
    void revenueIsKeptAndTheMoneyAnswerBecomesKappa() {
        Scenario scenario = DONE.scenarioUpTo(Step.GOALS);
        assertThat(scenario.revenueGoal()).isEqualTo(1);
        assertThat(scenario.kappa()).isEqualTo(0.0625 * 80 / 40);
        assertThat(scenario.link().percentile()).isEqualTo(95);
        assertThat(scenario.capacity()).isNull();
    }

    @Test
    void aStepIsReachedOnlyWhenThoseBeforeItAreDone() {
        assertThat(Answers.NONE.reachable(Step.GOALS)).isEqualTo(Step.USAGE);
        assertThat(Answers.NONE.withImport(imported("Home"), List.of("Home")).reachable(Step.GOALS))
                .as("a stand-in is no price")
                .isEqualTo(Step.PLANS);
        assertThat(PRICED.reachable(Step.GOALS)).isEqualTo(Step.CAPACITY);
        assertThat(typed(DONE, "goal.revenue=most", "kappa=").reachable(Step.GOALS))
                .isEqualTo(Step.GOALS);
    }

    @Test
    void aFaultNamesItsBox() {
        assertThat(faultyBox(typed(DONE, "tiers[0].price=0", "tiers[1].price=0")))
                .isEqualTo("tiers[0].price");
        assertThat(faultyBox(typed(DONE, "tiers[0].today.rate="))).isEqualTo("tiers[0].today.rate");
        assertThat(faultyBox(typed(DONE, "capacityField=capacity", "capacity=0")))
                .isEqualTo("capacity");
        assertThat(faultyBox(typed(DONE, "kappa=0"))).isEqualTo(Answers.WORTH);
        assertThat(faultyBox(typed(DONE, "tiers[1].priceMayMove=yes"))).isEqualTo("tiers[1].minPrice");
    }

    @Test
    void boxesThatAreOutOfSightDoNotCount() {
        Scenario scenario = typed(DONE, "capacityField=capacity", "capacity=900", "tiers[0].minPrice=oops")
                .scenarioUpTo(Step.GOALS);
        assertThat(scenario.link()).isNull();
        assertThat(scenario.capacity().value()).isEqualTo(900);
        assertThat(scenario.tiers().get(0).minPrice()).isNull();
    }

    @Test
    void otherFilesKeepWhatWasTypedForPlansOfTheSameName() {
        Scenario scenario = DONE.withImport(imported("Lite", "Max", "HOME"), List.of("HOME"))
                .scenarioUpTo(Step.GOALS);
        assertThat(scenario.tiers())
                .containsExactly(
                        new TierOffer("Lite", 7),
                        new TierOffer("Max", 7),
                        new TierOffer("HOME", 40, new TierOffer.Today(300, 1)));
        assertThat(scenario.name()).isEqualTo("Town");
        assertThat(DONE.withImport(Answers.BLANK, List.of())
                        .scenarioUpTo(Step.GOALS)
                        .tiers())
                .isEqualTo(DONE.scenarioUpTo(Step.GOALS).tiers());
    }

    @Test
    void aSuggestionFollowsTheDataUntilItIsChanged() {
        Answers suggested = PRICED.suggesting("kappa", "20").suggesting("kappa", "25");
        assertThat(suggested.draft().get("kappa")).isEqualTo("25");
        for (String own : List.of("9", "")) {
            assertThat(typed(suggested, "kappa=" + own)
                            .suggesting("kappa", "30")
                            .draft()
                            .get("kappa"))
                    .isEqualTo(own);
        }
    }
}
