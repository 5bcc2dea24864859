package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GambitFileTest {
    @Test
    void listsMinusEachRegretWithTheFirstPlayerChangingFastest() throws IOException {
        Market market = WorkedCase.named("four-users").market();
        Split split = Split.of(0.4, 0.6);

        List<String> lines = write(market, split, "Café \"Zoë\"\n\\ 東京").lines().toList();

        assertThat(lines.get(0)).isEqualTo("NFG 1 R \"Cafe 'Zoe'\" { \"P1\" \"P2\" \"P3\" \"P4\" } { 2 2 2 2 }");
        assertThat(lines).hasSize(2 + 16);
        assertThat(Double.parseDouble(lines.get(2 + 1).split(" ", -1)[3]))
                .isCloseTo(-PlainSearch.regret(market, split, Assignment.parse("1000"), 3), within(1e-12));
    }

    @Test
    void comparingThePrintedPayoffsExactlyGivesTheSameEquilibria() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            int tiers = 2 + seed % 2;
            Market market = Markets.random(random, 1 + random.nextInt(5), tiers, true, PlanRule.BALANCED);
            if (market.switchCost() > 0) {
                continue;
            }
            Split split = Markets.split(random, tiers, true);

            List<String> rows = write(market, split, "ties").lines().skip(2).toList();

            assertThat(rows).allMatch(row -> row.matches("[-0-9. ]+"));
            List<Assignment> profiles = PlainSearch.assignments(market).toList();
            BiFunction<Assignment, Integer, BigDecimal> payoff = (profile, player) ->
                    new BigDecimal(rows.get(profiles.indexOf(profile)).split(" ", -1)[player]);
            assertThat(profiles.stream()
                            .filter(profile -> IntStream.range(0, market.size() * tiers)
                                    .allMatch(move ->
                                            payoff.apply(profile.with(move / tiers, move % tiers), move / tiers)
                                                            .compareTo(payoff.apply(profile, move / tiers))
                                                    <= 0)))
                    .as("seed " + seed)
                    .containsExactlyInAnyOrderElementsOf(
                            PlainSearch.equilibria(market, split).keySet());
        }
    }

    @Test
    void refusesATablePastTheLimit() {
        assertThatThrownBy(() -> write(Markets.logNormal(19, 2, 0.8, 0.01, 1), Split.even(2), "large"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("5,000,000 payoffs. Use at most 18 subscribers.");
    }

    private static String write(Market market, Split split, String title) throws IOException {
        StringBuilder text = new StringBuilder();
        GambitFile.write(market, split, title, text, Progress.NONE);
        return text.toString();
    }
}
