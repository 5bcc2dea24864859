package dev.tierlab.engine.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Markets in which a few subscribers make most of the traffic, so that each of them moves the link's percentile. */
class UnevenLinkTest {
    private final MenuProblem fine = HourlyProblems.heavyTailed(8, 400, 2, 7);
    private final MenuProblem round = fine.with(MenuRules.of(new SellingRules(200, 400, 200)));

    @Test
    void theAdviceIsTheBestOfEveryMenuAndInFinerStepsNoWorse() {
        EveryMenuOnLink every = new EveryMenuOnLink(round);
        for (double percentile : new double[] {95, 100}) {
            Link link =
                    new Link(0.6 * fine.market().hours().replay().unthrottled().percentileRate(percentile), percentile);
            MenuAdvisor advisor =
                    MenuAdvisor.of(fine.market().withHours(fine.market().hours().withLink(link)));
            double least = every.best(link).orElseThrow().loss();

            MenuAdvice advice = advisor.recommend(round.rules(), Progress.NONE);
            MenuEffect finer =
                    advisor.recommendMenuOnly(fine.rules(), Progress.NONE).recommended();

            assertThat(advice.complete()).isFalse();
            assertThat(advice.recommended().loss()).isCloseTo(least, within(1e-10));

            assertThat(finer.loss()).isLessThan(least);
            assertThat(advice.frontier()).hasSameSizeAs(every.frontier(link));
            assertThat(HourlyProblems.linkLoad(advisor, finer.menu())).isLessThanOrEqualTo(link.rate());
            assertThat(new PlainMenus(fine).withinOneStep(finer.menu()).stream().map(advisor::effect))
                    .noneMatch(near -> near.fits() && near.loss() < finer.loss() - 1e-10);
        }
    }

    @Test
    void aDailyCapMayBeAboveAThirtiethOfTheHeaviestDemand() {
        MenuProblem one = HourlyProblems.heavyTailed(0, 20, 1, 30);
        MenuHours hours = one.market().hours();
        Link nearlyEnough = new Link(0.97 * hours.replay().unthrottled().percentileRate(95), 95);
        MenuAdvisor advisor = MenuAdvisor.of(
                one.market().withHours(hours.withLink(nearlyEnough).givingRegrets()));

        Policy daily = advisor.recommendInForm(round.rules(), List.of(PolicyForm.DAILY), List.of(), Progress.NONE)
                .recommended()
                .menu()
                .tier(0)
                .policy();

        assertThat(daily.stages().get(0).threshold()).isGreaterThan(new PlainMenus(one).heaviest / 30);
    }
}
