package dev.tierlab.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.StoredJson;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.MenuFigures;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.compare.Comparison;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.MenuSummary;
import dev.tierlab.analysis.compare.TierTerms;
import dev.tierlab.analysis.network.MenuPolicies;
import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.analysis.sweep.Factor;
import dev.tierlab.analysis.sweep.Measure;
import dev.tierlab.analysis.sweep.Range;
import dev.tierlab.analysis.sweep.Sweep;
import dev.tierlab.analysis.sweep.SweepAnalysis;
import dev.tierlab.analysis.sweep.SweepResult;
import dev.tierlab.cli.Run;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report, the policy sheet, a comparison and a sweep must all give the advice's own menu and figures. */
class OneAnswerTest {
    private static final String TOWN = """
            {"name": "Town", "units": "real", "currency": "$", "kappa": 0.1, %s,
             "population": {"distribution": "lognormal", "count": 200, "median": 420, "sigma": 0.9},
             "design": {"minRate": 0.5, "thresholdStep": 200, "rateStep": 0.5},
             "tiers": [{"name": "Home", "price": 40 %s}, {"name": "Max", "price": 90 %s}]}""";
    private static final String HOME = ", \"today\": {\"threshold\": 200, \"rate\": 0.5}";
    private static final String MAX = ", \"today\": {\"threshold\": 800, \"rate\": 1}";
    private static final String PROPOSED = ", \"proposal\": {\"price\": 42, \"threshold\": 450, \"rate\": 1.25}";
    private static final String TIGHT = "\"capacityRatio\": 0.8";

    private static ResolvedScenario town(String limits, String home, String max) {
        return ResolvedScenario.of(ScenarioFile.parse(TOWN.formatted(limits, home, max)));
    }

    private static Advice advice(ResolvedScenario input) {
        return AdviceAnalysis.INSTANCE.answer(input, Assumptions.AS_SAVED, Progress.NONE);
    }

    /** By way of storage, as a screen gets it. */
    private static Report report(ResolvedScenario input, MenuBasis basis) {
        Report report = ReportAnalysis.INSTANCE.answer(input, new ReportAnalysis.Request(basis), Progress.NONE);
        return StoredJson.read(StoredJson.write(report), Report.class);
    }

    private static String firstPage(ResolvedScenario input, Report report) {
        ReportPage page = new ReportPage();
        new ReportBody(input, report, page).writeOpening("");
        return Jsoup.parse(page.toDocument("", "")).body().text();
    }

    private static SweepResult sweep(ResolvedScenario input, MenuBasis basis, Range range) {
        SweepResult result = SweepAnalysis.INSTANCE.answer(input, new Sweep(range, null, 1, basis), Progress.NONE);
        return StoredJson.read(StoredJson.write(result), SweepResult.class);
    }

    private static double measured(SweepResult result, ResolvedScenario input, String key, int step) {
        Measure measure = Measure.all(input.scenario(), result.sweep().basis()).stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
        return result.spread(measure, step, 0).mean();
    }

    private static void assertAllShow(ResolvedScenario input, MenuFigures menu, String noun) {
        MenuBasis basis = MenuBasis.usual(input.scenario());
        Report report = report(input, basis);
        String revenue = new Money("$").amount(menu.revenue());
        String page = firstPage(input, report);
        assertThat(page).contains(revenue);

        List<List<?>> sheet = PolicySheet.of(report.outcome(), input.scenario())
                .forFile()
                .rows()
                .get()
                .toList();
        Comparison comparison =
                new Comparison(List.of(new Comparison.Entry("A", input, 1, MenuSummary.of(basis, advice(input)))));
        assertThat(comparison.shown()).isEqualTo("A shows " + noun + ".");
        assertThat(comparison.results(true).rows().get()).contains(List.of("Revenue a cycle", revenue));
        for (int tier = 0; tier < 2; tier++) {
            MenuFigures.MenuTierFigures sold = menu.tiers().get(tier);
            Double cap = sold.threshold();
            assertThat(page)
                    .contains(new Money("$").amount(sold.price()) + " for "
                            + PlanFormat.of(input).plan(sold.plan(input.units())));
            assertThat((Object) sheet.get(tier).get(2)).isEqualTo(cap == null ? null : (Object) Math.round(cap * 1e9));
            assertThat((Object) sheet.get(tier).get(4))
                    .isEqualTo(cap == null ? null : (Object) Math.round(sold.rate() * 1e6));
            assertThat(comparison.results(false).rows().get())
                    .contains(List.of("Tier " + (tier + 1) + " cap", cap == null ? "unlimited" : cap));
        }

        SweepResult swept = sweep(input, basis, new Range(Factor.GROWTH, 0, 0, 10, 2));
        assertThat(((MenuSummary) swept.runs().get(0).outcome()).menu()).isEqualTo(menu);
    }

    @Test
    void allShowTheAdvice() {
        ResolvedScenario input = town(TIGHT, HOME, MAX);
        Advice advice = advice(input);
        assertThat(advice.keepToday()).isFalse();
        assertAllShow(input, advice.recommended(), "the advised menu");
        Report report = report(input, MenuBasis.ADVICE);
        assertThat(firstPage(input, report)).startsWith("Advice " + advice.sentence());
        assertThat(report.outcome().terms(input.scenario()))
                .extracting(TierTerms::policy)
                .isEqualTo(MenuPolicies.of(input, WhichMenu.RECOMMENDED, Work.direct(input, Progress.NONE))
                        .policies());
    }

    @Test
    void allShowASavedProposalAndTheReportSaysWhatIsAdvised() {
        ResolvedScenario input = town(TIGHT, HOME + PROPOSED, MAX);
        Advice advice = advice(input);
        assertAllShow(input, advice.proposal(), "the saved proposal");
        assertThat(firstPage(input, report(input, MenuBasis.PROPOSAL)))
                .startsWith("Saved proposal Under the saved proposal, revenue")
                .contains("advice differs. " + advice.sentence());
    }

    @Test
    void whereTheAdviceIsToKeepTodaysMenuNoneShowsTheRunnerUp(@TempDir Path folder) throws IOException {
        ResolvedScenario input = town("\"capacityRatio\": 0.8, \"goal\": {\"revenue\": 1}", HOME, MAX);
        // Today's menu is the one that was advised before, so nothing is left to gain.
        Scenario settled = input.scenario();
        for (int round = 0; round < 10 && !advice(ResolvedScenario.of(settled)).keepToday(); round++) {
            List<TierTerms> terms = MenuSummary.of(MenuBasis.ADVICE, advice(ResolvedScenario.of(settled)))
                    .terms(settled);
            List<TierOffer> tiers = settled.tiers();
            settled = settled.toBuilder()
                    .tiers(IntStream.range(0, 2)
                            .mapToObj(tier ->
                                    tiers.get(tier).withToday(terms.get(tier).policy(), Units.REAL))
                            .toList())
                    .build();
        }
        Advice advice = advice(ResolvedScenario.of(settled));
        assertThat(advice.keepToday()).isTrue();
        assertAllShow(ResolvedScenario.of(settled), advice.today(), "today's menu, which the advice is to keep");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ScenarioFile.write(settled, file);
        Run deployed = Run.piping(
                file.toString(StandardCharsets.UTF_8),
                "deploy",
                "-",
                "--dialect",
                "sqlite",
                "--out",
                folder.toString(),
                "--json");
        assertThat(deployed.json().get("menu").asText()).isEqualTo("today");
    }

    @Test
    void aLinkAloneCallsForAdviceEverywhere() {
        Scenario scenario = town("\"link\": {\"rate\": 500}", "", "").scenario();
        assertThat(MenuBasis.usual(scenario)).isEqualTo(MenuBasis.ADVICE);
        assertThat(WhichMenu.usual(scenario)).isEqualTo(WhichMenu.RECOMMENDED);
    }

    @Test
    void aComparisonWarnsWhereOnlySomeRegretsAreReplayed() {
        Comparison.Entry plain = today("A", town(TIGHT, HOME, MAX));
        Comparison.Entry daily = today(
                "B",
                town(TIGHT, ", \"today\": {\"stages\": [{\"threshold\": 9, \"rate\": 1}], \"window\": \"day\"}", MAX));
        assertThat(new Comparison(List.of(plain, daily)).cautions())
                .anyMatch(caution -> caution.startsWith("Regret in B comes from the hourly replay"));
        assertThat(new Comparison(List.of(daily, daily)).cautions()).noneMatch(caution -> caution.contains("replay"));
    }

    private static Comparison.Entry today(String letter, ResolvedScenario input) {
        return new Comparison.Entry(letter, input, 1, MenuSummary.ofSaved(MenuBasis.TODAY, input));
    }

    @Test
    void whereNoMenuQualifiesNonePassesAnotherOffAsAdvice() {
        ResolvedScenario input = town(TIGHT + ", \"goal\": {\"revenue\": 3}", HOME, MAX);
        Report report = report(input, MenuBasis.ADVICE);
        assertThat(report.answer(input)).isEqualTo(advice(input).sentence());
        assertThat(report.outcome().noun()).isEqualTo("today's menu, as no menu qualifies");
        assertThatThrownBy(() -> PolicySheet.of(report.outcome(), input.scenario()))
                .hasMessageContaining("No menu qualifies");
        assertThat(sweep(input, MenuBasis.ADVICE, new Range(Factor.GROWTH, 0, 0, 10, 2))
                        .answer(Measure.SLOWED, input))
                .contains("no menu qualifies", "fits the monthly volume in 0 of 2 runs");
    }

    @Test
    void withNoPlansTodayTheGamesEndStateStandsInUnderItsOwnName() {
        ResolvedScenario input = town(TIGHT, "", "");
        assertThat(MenuBasis.usual(input.scenario())).isEqualTo(MenuBasis.GAME);
        assertThat(firstPage(input, report(input, MenuBasis.GAME)))
                .startsWith("The game's end state No tier has a plan today")
                .doesNotContainIgnoringCase("recommend");
        assertThatThrownBy(() -> report(input, MenuBasis.PROPOSAL)).hasMessageContaining("has no proposal");
    }

    @Test
    void aSweptPriceChangesTheMenuAndLeavesTodaysPrices() {
        ResolvedScenario input = town(TIGHT, HOME + PROPOSED, MAX);
        SweepResult result = sweep(input, MenuBasis.PROPOSAL, new Range(Factor.PRICE, 0, 42, 50, 2));
        MenuFigures dearer =
                advice(town(TIGHT, HOME + PROPOSED.replace("42", "50"), MAX)).proposal();
        assertThat(measured(result, input, "revenue", 0))
                .isCloseTo(advice(input).proposal().revenue(), within(1e-9));
        assertThat(measured(result, input, "revenue", 1)).isCloseTo(dearer.revenue(), within(1e-9));
        assertThat(measured(result, input, "left", 1)).isGreaterThan(measured(result, input, "left", 0));
    }
}
