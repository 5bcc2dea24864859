package dev.tierlab.analysis.advice;

import static dev.tierlab.analysis.advice.AdviceScenarios.DESIGN;
import static dev.tierlab.analysis.advice.AdviceScenarios.TIERS;
import static dev.tierlab.analysis.advice.AdviceScenarios.advice;
import static dev.tierlab.analysis.advice.AdviceScenarios.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.network.NetworkAnalysis;
import dev.tierlab.analysis.network.NetworkReport;
import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Obstacle.Limit;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Traffic;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkAdviceTest {
    private static final String STAGED = """
"tiers": [{"name": "Home", "price": 40, "today": {"stages": [{"threshold": 10, "rate": 1}], "window": "day"}},
  {"name": "Family", "price": 60, "today": {"stages": [{"threshold": 800, "rate": 2}, {"threshold": 900, "rate": 1}], "freeHours": [2, 3]}}]""";

    private static ResolvedScenario onLink(double rate, String more) {
        return with(TIERS, DESIGN, "\"kappa\": 0.1, \"link\": {\"rate\": " + rate + "}" + more);
    }

    @Test
    void theRecommendedMenuHoldsInTheNetworksOwnReplay() {
        ResolvedScenario input = onLink(25, "");
        Advice advice = advice(input);
        NetworkReport report = NetworkAnalysis.INSTANCE.answer(
                input, new NetworkAnalysis.Request(WhichMenu.RECOMMENDED), Progress.NONE);

        assertThat(advice.today().linkLoad())
                .isGreaterThan(25)
                .isCloseTo(report.today().load().traffic().percentileRate(95) / 324, within(1e-9));
        assertThat(advice.sentence()).startsWith("To fit the link, change ").contains("% of the link");
        assertThat(report.verdict()).contains("the link of 25 Mbit/s holds");
        assertThat(advice.frontier()).isNotEmpty().allMatch(menu -> menu.linkLoad() <= 25);
        assertThat(advice.recommendedImpact().changes())
                .anyMatch(line -> line.label().equals("Load at the 95th percentile")
                        && line.today().endsWith("over the link"));
    }

    @Test
    void aLinkWithNoCapacityDecidesAlone() {
        Advice alone = advice(onLink(25, ""));
        Advice both = advice(onLink(25, ", \"capacity\": 4000"));

        assertThat(alone.recommended().loss())
                .isEqualTo(
                        advice(onLink(25, ", \"capacity\": 1e6")).recommended().loss());
        assertThat(both.recommended().load())
                .isLessThanOrEqualTo(4000)
                .isLessThan(alone.recommended().load());
        assertThat(both.sentence()).startsWith("To fit the link and the monthly volume, change ");
    }

    @Test
    void whereNoCapCanSaveTheLinkTheLinkThatWouldDoIsGiven() {
        Advice advice = advice(onLink(3, ""));
        Advice.Remedy remedy = advice.remedies().get(0);

        assertThat(advice.sentence())
                .startsWith(
                        "No monthly cap can save a link of 3 Mbit/s at the 95th percentile. Even with everyone on 100 GB, then 0.5 Mbit/s, ")
                .contains("Today's menu needs ", "Raise the link to " + remedy.value() + " Mbit/s");
        assertThat(remedy.limit()).isEqualTo(Limit.LINK);
        assertThat(advice(onLink(remedy.value(), "")).recommended()).isNotNull();
        assertThat(advice(onLink(0.99 * remedy.value(), "")).recommended()).isNull();
    }

    @Test
    void aLargerLinkIsSuggestedOnlyWhereItCostsLessThanTheAdviceDoes() {
        String link = "\"kappa\": 0.1, \"link\": {\"rate\": 25, \"price\": %s}";
        Advice cheap = advice(with(TIERS, DESIGN, link.formatted(0.5)));
        String cost = new Money("$").amount(0.5 * (cheap.today().linkLoad() - 25));

        assertThat(cheap.notes())
                .anyMatch(note ->
                        note.text().startsWith("A larger link") && note.text().contains("costs " + cost + " more"));
        assertThat(advice(with(TIERS, DESIGN, link.formatted(5000))).notes())
                .noneMatch(note -> note.text().startsWith("A larger link"));
    }

    @Test
    void growthAndTheWorthOfMoreAreJudgedOnTheLink() {
        Robustness checks = RobustnessAnalysis.INSTANCE.answer(
                onLink(25, ""), RobustnessAnalysis.OF_ADVICE.request(), Progress.NONE);

        assertThat(checks.sentence()).containsPattern("If demand grows \\d0%, it needs [0-9.]+% of the link");
        assertThat(checks.capacityWorth().sentence()).contains("link", "1.25 Mbit/s");
    }

    @Test
    void detailedPoliciesAreShownSavedAndAddressedWhole() {
        ResolvedScenario input = with(STAGED, DESIGN, "\"kappa\": 0.1, \"capacity\": 6000");
        MenuStudy study = MenuStudy.of(input);
        MenuDraft today = study.today().draft();

        assertThat(PriceCard.of(study, study.today()))
                .extracting(PriceCard::plan)
                .containsExactly(
                        "10 GB a day, then 1 Mbit/s", "800 GB, then 2 Mbit/s; from 900 GB, 1 Mbit/s; free 02:00–04:00");
        assertThat(MenuParameter.write(today)).isEqualTo("40_10_1d,60_800_2_900_1f2-3");
        assertThat(MenuParameter.read(MenuParameter.write(today), input.scenario()))
                .contains(today);
        assertThat(MenuParameter.read("40_10_1f24,60", input.scenario())).isEmpty();
        assertThat(MenuParameter.read("40_10_1_5_2,60", input.scenario())).isEmpty();
        assertThat(today.asProposalOf(input.scenario()).proposedPolicies())
                .isEqualTo(input.scenario().todaysPolicies());
        assertThat(study.figures(today)).isEqualTo(study.today());
    }

    @Test
    void everyFormHoldsAndKeepsItsFiguresAsTheProposal() {
        ResolvedScenario input = onLink(25, ", \"goal\": {\"revenue\": 0.9}");
        FormComparison forms = FormAnalysis.INSTANCE.answer(input, Assumptions.AS_SAVED, Progress.NONE);

        assertThat(forms.notes()).contains(FormComparison.NO_SHIFT);
        assertThat(forms.rows()).extracting(FormComparison.Row::form).containsExactly(Form.values());
        assertThat(forms.rows().get(1).worth())
                .isGreaterThan(forms.rows().get(0).worth());
        for (FormComparison.Row row : forms.rows()) {
            MenuFigures menu = row.menu();
            assertThat(menu.linkLoad()).isLessThanOrEqualTo(25);
            assertThat(menu.revenue())
                    .isGreaterThanOrEqualTo(0.9 * forms.today().revenue());
            assertThat(forms.rows())
                    .filteredOn(other -> other.form() == forms.best())
                    .singleElement()
                    .matches(best -> best.menu().loss() <= menu.loss());
            assertThat(menu.draft().isPlain()).as("%s", row).isEqualTo(row.form() == Form.MONTHLY_CAP);
            if (row.form() != Form.MONTHLY_CAP) {
                MenuFigures saved = MenuStudy.of(
                                ResolvedScenario.of(menu.draft().asProposalOf(input.scenario())))
                        .proposal()
                        .orElseThrow();
                assertThat(saved.draft()).isEqualTo(menu.draft());
                assertThat(saved.loss()).isCloseTo(menu.loss(), within(1e-9));
                assertThat(MenuStudy.of(input).impact(menu.draft()).menu().loss())
                        .isCloseTo(menu.loss(), within(1e-9));
            }
        }
    }

    @Test
    void freeHoursAreTheQuietestEvenPastMidnight() {
        double[] hours = new double[48];
        Arrays.setAll(hours, hour -> (hour + 2) % 24 < 4 ? 1 : 5);

        assertThat(Form.nights(Traffic.of(hours), null)).hasSize(6).contains(List.of(22, 23, 0, 1));
    }

    @Test
    void freeHoursThatAreNeverOverTheLinkAreTriedBesideTheQuietest() {
        double[] hours = new double[240];
        Arrays.setAll(hours, hour -> hour % 24 < 3 ? 1 : hour % 24 < 6 ? 4 : 5);
        hours[1] = 20;

        assertThat(Form.nights(Traffic.of(hours), new Link(10 * Traffic.HOURS_A_RATE, 100)))
                .startsWith(List.of(0, 1, 2), List.of(2, 3, 4));
    }
}
