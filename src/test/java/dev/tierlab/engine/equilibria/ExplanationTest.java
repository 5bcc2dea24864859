package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExplanationTest {
    private static final Market FOUR_USERS = WorkedCase.named("four-users").market();

    @ParameterizedTest
    @EnumSource(PlanRule.class)
    void agreesWithSolvingEachMoveAfresh(PlanRule rule) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            Market market = Markets.random(random, 1 + random.nextInt(12), 1 + seed % 3, seed % 2 == 0, rule);
            Split split = Markets.split(random, market.tierCount(), seed % 2 == 0);
            Assignment assignment = Starts.random(market, split, new SplittableRandom(seed));

            Explanation explanation = Equilibria.explain(market, split, assignment, Progress.NONE);

            assertThat(explanation.isEquilibrium())
                    .as("seed " + seed)
                    .isEqualTo(PlainSearch.isEquilibrium(market, split, assignment));
            for (int subscriber = 0; subscriber < market.size(); subscriber++) {
                for (int tier = 0; tier < market.tierCount(); tier++) {
                    double expected = PlainSearch.regret(market, split, assignment.with(subscriber, tier), subscriber);
                    assertThat(explanation.regret(subscriber, tier))
                            .as("seed " + seed)
                            .isCloseTo(expected, within(rule == PlanRule.BALANCED ? 1e-12 : 1e-6));
                }
            }
        }
    }

    @Test
    void theFirstToLeaveHasMostToGain() {
        Explanation crowded = explain(FOUR_USERS, 0.5, "0000");

        assertThat(crowded.leavers()).isEqualTo(4);
        assertThat(crowded.firstToLeave().map(Move::subscriber)).contains(3);
        assertThat(crowded.keenestMoves(3)).extracting(Move::subscriber).containsExactly(3, 2, 1);
        assertThat(explain(FOUR_USERS, 0.5, "0110").firstToLeave()).isEmpty();
    }

    @Test
    void anIndifferentSubscriberMakesAnEquilibriumWeak() {
        Explanation withIdle = explain(WorkedCase.named("twins-and-idle").market(), 0.5, "00011");

        assertThat(withIdle.isEquilibrium()).isTrue();
        assertThat(withIdle.isStrict()).isFalse();
        assertThat(explain(FOUR_USERS, 0.5, "0110").isStrict()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0011, true", "0111, true", "1111, true", "0101, false", "1100, false"})
    void sortedMeansHeavierSubscribersInDearerTiers(String assignment, boolean sorted) {
        assertThat(explain(FOUR_USERS, 0.5, assignment).isSortedByDemand()).isEqualTo(sorted);
    }

    @Test
    void theEndOfAGameIsARestPoint() {
        GameResult game = Game.play(FOUR_USERS, GameSettings.DEFAULTS, Assignment.parse("0011"));

        IspReply atTheEnd = Equilibria.explain(FOUR_USERS, game.offer().split(), game.assignment(), Progress.NONE)
                .ispReply(Progress.NONE);
        IspReply elsewhere = Equilibria.explain(FOUR_USERS, Split.even(2), game.assignment(), Progress.NONE)
                .ispReply(Progress.NONE);

        assertThat(atTheEnd.restPoint()).isTrue();
        assertThat(Equilibria.explain(FOUR_USERS, game.offer().split(), game.assignment(), Progress.NONE)
                        .isRestPoint(Progress.NONE))
                .isTrue();
        assertThat(explain(FOUR_USERS, 0.5, "0011").isRestPoint(Progress.NONE)).isFalse();
        assertThat(elsewhere.restPoint()).isFalse();
        assertThat(elsewhere.holdsThere()).isTrue();
        assertThat(elsewhere.split()).isEqualTo(game.offer().split());
    }

    private static Explanation explain(Market market, double share, String assignment) {
        return Equilibria.explain(market, Split.of(share, 1 - share), Assignment.parse(assignment), Progress.NONE);
    }
}
