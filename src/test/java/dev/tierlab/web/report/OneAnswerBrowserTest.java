package dev.tierlab.web.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.review.Decision;
import dev.tierlab.team.review.ReviewService;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.testing.BrowserTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The Regional ISP example, from the advice to a signed-off report: every screen must give the same menu. */
class OneAnswerBrowserTest extends BrowserTest {
    private static final LocatorAssertions.ContainsTextOptions PATIENTLY =
            new LocatorAssertions.ContainsTextOptions().setTimeout(120_000);

    /** A4 less the report's margins, in CSS pixels. */
    private static final int PRINTED_WIDTH = 657;

    private static final int PRINTED_HEIGHT = 1009;

    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final Account ann = server.newAccount("Ann");
    private final Account rui = server.newAccount("Rui");

    @Test
    void theReportTheComparisonTheSweepAndTheVerdictGiveTheAdvice() throws IOException {
        Scenario isp = ScenarioFile.parse(Files.readString(Path.of("examples", "regional-isp.json")));
        long id = scenarios.create(ann, isp, "").id();
        server.bean(ReviewService.class).request(ann, id, 1, Set.of(rui.id()), "");

        Page page = open(rui, "scenarios/" + id + "/report");
        page.setViewportSize(1280, 1100);
        assertThat(page.locator(".report-head")).containsText("Download the report", PATIENTLY);
        ScenarioVersion version = scenarios.open(ann, id);
        Advice advice = server.bean(AnalysisService.class)
                .stored(ann, version, AdviceAnalysis.INSTANCE, Assumptions.AS_SAVED)
                .orElseThrow();
        String revenue = new Money("$").amount(advice.recommended().revenue());
        assertThat(page.locator(".answer")).hasText(advice.sentence());
        assertThat(page.getByText("Policy sheet of the advised menu")).isVisible();
        screenshot(page, "report-advice");
        assertBundleHoldsCap(
                page, advice.recommended().tiers().get(0).plan(Units.REAL).threshold());
        screenshot(page, "report-deploy");
        assertAccessible(page);

        page.locator(".discussion").getByText("Review").first().click();
        assertThat(page.locator(".verdict-menu"))
                .containsText(PlanFormat.of(version)
                        .plan(advice.recommended().tiers().get(0).plan(Units.REAL)));
        button(page, "Approve this menu").click();
        assertThat(page.locator(".report-standing")).containsText("This menu is signed off by Rui");
        screenshot(page, "report-signed-off");
        assertOpensWithOnePage(page, advice.sentence(), "report-of-advice");

        page.navigate("scenarios/" + id + "/advice");
        assertThat(page.locator(".answer").first()).hasText(advice.sentence());

        page.navigate("compare?s=" + id + "," + id + "-today");
        assertThat(page.locator(".menu-shown")).hasText("A shows the advised menu. B shows today's menu.");
        assertThat(page.locator(".answer")).containsText("Only A fits the monthly volume. It earns " + revenue);
        assertThat(row(page, "Revenue a cycle")).containsText(revenue + "$316,560");
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(3);
        screenshot(page, "compare-menus");
        assertAccessible(page);

        page.navigate("scenarios/" + id + "/sweep?menu=advice&vary=capacity,70,80,2&measure=revenue");
        button(page, "Run sweep").click();
        assertThat(page.locator(".answer")).containsText("of 2 runs", PATIENTLY);
        assertThat(page.locator("tbody tr").last()).containsText(revenue);
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(2);
        screenshot(page, "sweep-advice");

        page.navigate("scenarios/" + id + "/report?menu=game");
        assertThat(page.locator(".notice.info")).containsText("the game's end state, and not the advice", PATIENTLY);
        assertThat(page.locator(".answer")).containsText("against $316,560 today");
        assertThat(page.locator(".report-standing")).containsText("not signed off");
        screenshot(page, "report-game");

        scenarios.save(ann, id, 1, advice.frontier().get(0).draft().asProposalOf(isp), "Kinder to subscribers");
        server.bean(ReviewService.class).decide(ann, id, 2, Decision.APPROVED, "");
        page.navigate("scenarios/" + id + "/report");
        assertThat(page.locator(".report-head")).containsText("Download the report", PATIENTLY);
        assertThat(page.locator(".report-beside")).containsText(advice.sentence());
        page.locator(".discussion").getByText("Review").first().click();
        assertThat(page.getByText("Own work: not a review")).isVisible();
        screenshot(page, "report-proposal");
        assertOpensWithOnePage(page, "Under the saved proposal", "report-of-proposal");
    }

    private static void assertBundleHoldsCap(Page page, double gb) throws IOException {
        Path bundle = page.waitForDownload(
                        () -> page.getByText("For PostgreSQL").click())
                .path();
        try (ZipFile zip = new ZipFile(bundle.toFile())) {
            String sql = new String(
                    zip.getInputStream(zip.getEntry("sql/install.sql")).readAllBytes(), StandardCharsets.UTF_8);
            Assertions.assertTrue(
                    sql.contains("VALUES ('log')") && sql.contains("VALUES (1, 1, " + Math.round(gb * 1e9) + ","), sql);
        }
    }

    private static Locator row(Page page, String label) {
        return page.locator("tbody tr", new Page.LocatorOptions().setHasText(label));
    }

    private static void assertOpensWithOnePage(Page page, String answer, String name) throws IOException {
        Path report = page.waitForDownload(
                        () -> page.getByText("Download the report").click())
                .path();
        try (Page printed = page.context().newPage()) {
            printed.setViewportSize(PRINTED_WIDTH, PRINTED_HEIGHT);
            printed.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            printed.setContent(Files.readString(report));
            printed.pdf(new Page.PdfOptions().setFormat("A4").setPath(Path.of("target", "screenshots", name + ".pdf")));
            assertThat(printed.locator(".answer")).containsText(answer);
            BoundingBox last = printed.locator(".standing").boundingBox();
            Assertions.assertTrue(
                    last.y + last.height <= PRINTED_HEIGHT, "The first page ends at " + (last.y + last.height));
        }
    }
}
