package dev.tierlab.engine.menu.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuProblem;
import dev.tierlab.testing.SeededCases;
import org.junit.jupiter.api.Test;

class MultiStartSearchTest {
    @Test
    void theSearchForLargeMarketsFindsWhatTryingEveryMenuFinds() {
        for (int seed = 0; seed < SeededCases.of(100); seed++) {
            MenuProblem problem = MenuProblem.small(seed);
            MenuEvaluator everyone = MenuEvaluator.ofEveryone(problem.market());
            MenuAdvice proven = new Recommender(everyone, problem.rules(), Progress.NONE).menuOnly();

            MenuAdvice searched = new Recommender(everyone, problem.rules(), Progress.NONE)
                    .withoutTryingEveryMenu()
                    .menuOnly();

            assertThat(proven.complete() && !searched.complete()).isTrue();
            assertThat(searched.recommended() == null).as("%s", problem).isEqualTo(proven.recommended() == null);
            if (proven.recommended() != null) {
                assertThat(searched.recommended().loss())
                        .as("%s", problem)
                        .isCloseTo(proven.recommended().loss(), within(1e-10));
            }
        }
    }

    @Test
    void fineBinsErrByLessThanTheMarginThatTheFinalStepsAllow() {
        for (int seed = 0; seed < 4; seed++) {
            MenuProblem problem = MenuProblem.large(seed, 40_000, 3);
            Resolutions levels = Resolutions.of(MenuEvaluator.ofEveryone(problem.market()));
            MenuGrid grid = new MenuGrid(problem.market(), problem.rules(), false);
            assertThat(levels.fine().rows()).isLessThan(6000);
            for (var start : StartingMenus.of(grid, levels.coarse(), 10)) {
                MenuEffect exact = levels.everyone().effect(grid.menu(start));
                MenuEffect binned = levels.fine().effect(grid.menu(start));
                assertThat(binned.load() / exact.load()).isCloseTo(1, within(FinalSteps.LIMIT_MARGIN / 2));
                assertThat(binned.revenue() / exact.revenue()).isCloseTo(1, within(FinalSteps.LIMIT_MARGIN / 2));
                assertThat(binned.loss())
                        .isCloseTo(
                                exact.loss(), within(FinalSteps.OBJECTIVE_MARGIN / 2 * Math.abs(exact.loss()) + 1e-9));
            }
        }
    }
}
