package dev.tierlab.engine.menu.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.HourlyProblems;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuAdvisor;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.MenuProblem;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.menu.MenuTier;
import dev.tierlab.engine.menu.PlainMenus;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.SellingRules;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class LinkSearchTest {
    @ParameterizedTest
    @ValueSource(ints = 26)
    public void bothSearchesFindWhatTryingEveryMenuOnTheLinkFinds(int markets) {
        int found = 0;
        int changedByLink = 0;
        int stoppedByLink = 0;
        for (int seed = 0; seed < markets; seed++) {
            MenuProblem problem = HourlyProblems.withLink(MenuProblem.small(seed), seed, false);
            PlainMenus plain = new PlainMenus(problem);
            List<MenuEffect> all = plain.everyMenu();
            if (all.size() > 1500) {
                continue;
            }
            MenuMarket market = problem.market();
            MenuAdvisor advisor = MenuAdvisor.of(market);
            double todaysRevenue = plain.effect(market.today()).revenue();
            List<MenuEffect> preferredFirst = all.stream()
                    .filter(menu -> (menu.fits() || !market.limitsVolume())
                            && problem.rules().meetsGoal(menu.revenue(), todaysRevenue))
                    .sorted(Comparator.comparing((MenuEffect menu) -> !plain.keepsCapRule(menu.menu()))
                            .thenComparingDouble(MenuEffect::loss))
                    .toList();
            Optional<MenuEffect> best = preferredFirst.stream()
                    .filter(menu -> market.link().carries(HourlyProblems.linkLoad(advisor, menu.menu())))
                    .findFirst();

            MenuAdvice proven = advisor.recommend(problem.rules(), Progress.NONE);
            MenuAdvice searched = new Recommender(MenuEvaluator.ofEveryone(market), problem.rules(), Progress.NONE)
                    .withoutTryingEveryMenu()
                    .menuOnly();

            assertThat(proven.complete()).isTrue();
            for (MenuAdvice advice : List.of(proven, searched)) {
                assertThat(advice.recommended() != null)
                        .as("%s, complete: %s", problem, advice.complete())
                        .isEqualTo(best.isPresent());
                best.ifPresent(menu -> assertThat(advice.recommended().loss())
                        .as("%s, complete: %s", problem, advice.complete())
                        .isCloseTo(menu.loss(), within(1e-10)));
            }
            found += best.isPresent() ? 1 : 0;
            changedByLink += best.isPresent()
                            && best.get().loss() > preferredFirst.get(0).loss()
                    ? 1
                    : 0;
            stoppedByLink += best.isEmpty() && !preferredFirst.isEmpty() ? 1 : 0;
        }

        assertThat(List.of(found, changedByLink, stoppedByLink)).allMatch(count -> count >= 3);
    }

    @Test
    void theLinksLoadIsTheGreaterOfBeforeAndAfterTheMoves() {
        int raisedByMoves = 0;
        for (int seed = 0; seed < 40; seed++) {
            MenuMarket market = HourlyProblems.withLink(MenuProblem.small(seed), seed, seed % 3 == 0)
                    .market();
            MenuAdvisor advisor = MenuAdvisor.of(market);
            Menu roomy = market.today().adding(new MenuTier(20, Plan.UNLIMITED));
            for (Menu menu : List.of(market.today(), roomy, roomy.withdrawing(0))) {
                assertThat(advisor.effect(menu).linkLoad())
                        .isCloseTo(HourlyProblems.linkLoad(advisor, menu), within(1e-7));
            }
            raisedByMoves += advisor.effect(roomy).linkLoad()
                            > advisor.effect(market.today()).linkLoad() + 1
                    ? 1
                    : 0;
        }
        assertThat(raisedByMoves).isGreaterThan(10);
    }

    @Test
    void oneDetailedPolicyTodayTakesEveryMenusRegretsFromTheReplayFromDayZero() {
        MenuMarket market =
                HourlyProblems.withLink(MenuProblem.large(0, 5000, 1), 1, true).market();
        MenuAdvisor advisor = MenuAdvisor.of(market);
        for (MenuTier tier : List.of(market.today().tier(0), new MenuTier(65, new Plan(500, 200)))) {
            var month =
                    market.hours().replay().fromDayZero().run(List.of(tier.policy()), market.homes(), Progress.NONE);
            MenuEffect effect = advisor.effect(Menu.of(tier));

            assertThat(effect.load()).isCloseTo(month.load().total(), within(1e-4));
            assertThat(effect.regret()).isCloseTo(month.regret() + 5000 * 65 * market.regretPerMoney(), within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = 2)
    public void withBinsAndAnEstimatedLinkTheAnswerHoldsAndNoNearbyMenuBeatsIt(int markets) {
        for (int seed = 0; seed < markets; seed++) {
            MenuProblem problem = HourlyProblems.withLink(MenuProblem.large(seed, 1600, 2), seed, false)
                    .with(MenuRules.of(new SellingRules(100, 200, 200)));
            MenuAdvisor advisor = MenuAdvisor.of(problem.market());
            MenuAdvice advice = advisor.recommendMenuOnly(problem.rules(), Progress.NONE);
            MenuEffect best = advice.recommended();
            assertThat(best).as("%s", problem).isNotNull();
            assertThat(advice.complete()).isFalse();
            assertThat(problem.market().link().carries(HourlyProblems.linkLoad(advisor, best.menu())))
                    .isTrue();
            PlainMenus plain = new PlainMenus(problem);
            int[] steps = plain.steps(best.menu());
            for (int change = 0; change < 81; change++) {
                int[] near = steps.clone();
                near[1] += change % 3 - 1;
                near[2] += change / 3 % 3 - 1;
                near[4] += change / 9 % 3 - 1;
                near[5] += change / 27 - 1;
                Menu menu = plain.allowedMenu(near);
                if (menu != null && plain.effect(menu).loss() < best.loss() - 1e-9) {
                    assertThat(advisor.effect(menu).fits())
                            .as("%s: %s", problem, menu)
                            .isFalse();
                }
            }
        }
    }
}
