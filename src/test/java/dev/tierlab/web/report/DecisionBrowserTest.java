package dev.tierlab.web.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.testing.BrowserTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The screens between a saved scenario and a decision: history, comparison and sweeps. */
class DecisionBrowserTest extends BrowserTest {
    private static final Scenario TOWN = ScenarioFile.parse("""
            {"name": "Town <i>net</i>", "units": "real", "capacityRatio": 0.8, "kappa": 0.1,
             "population": {"distribution": "lognormal", "count": 300, "median": 420, "sigma": 0.9},
             "tiers": [{"name": "Home", "price": 40}, {"name": "Max", "price": 90}]}""");

    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final Account ann = server.newAccount("Ann");
    private final long id = scenarios.create(ann, TOWN, "March export").id();

    private static void choose(Page page, String label, String option) {
        page.locator("vaadin-select", new Page.LocatorOptions().setHasText(label))
                .first()
                .click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
    }

    @Test
    void anOldVersionIsComparedOpenedAndRestored() {
        scenarios.save(
                ann, id, 1, TOWN.toBuilder().capacity(Capacity.ratio(0.9)).build(), "More <b>backhaul</b>");
        Page page = open(ann, "scenarios/" + id + "/history");
        assertThat(page.getByLabel("Changes", new Page.GetByLabelOptions().setExact(true))
                        .locator("tbody tr"))
                .hasText(new String[] {"Capacity as a share of demand0.80.9"});
        assertThat(page.getByText("Ann saved version 2: More <b>backhaul</b>")).isVisible();
        screenshots(page, "history");
        assertAccessible(page);

        page.getByText("Compare results").click();
        assertThat(page.locator(".answer")).containsText("Least regret: B");
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(3);
        screenshots(page, "compare");
        assertAccessible(page);
        button(page, "Remove A").click();
        assertThat(page.getByText("Add one more")).isVisible();
        page.getByLabel("Add a scenario").first().fill("Four");
        page.getByRole(AriaRole.OPTION)
                .filter(new Locator.FilterOptions().setHasText("(example)"))
                .first()
                .click();
        assertThat(page.getByText("The markets differ in size")).isVisible();

        page.navigate("scenarios/" + id + "/history?to=1");
        button(page, "Open").click();
        assertThat(page).hasURL(Pattern.compile("market\\?version=1"));
        page.goBack();
        Assertions.assertEquals(2, scenarios.summary(ann, id).latestVersion());
        button(page, "Restore").click();
        assertThat(page.locator(".answer")).containsText("3 versions");
        Assertions.assertEquals(TOWN, scenarios.open(ann, id).scenario());
    }

    @Test
    void aComparisonDropsWhatItsReaderMayNoLongerSee() {
        Account bob = server.newAccount("Bob");
        server.bean(SharingService.class).share(ann, id, bob.id(), Role.VIEWER);
        Page page = open(bob, "compare?s=" + id);
        assertThat(page.getByText("Town <i>net</i>")).isVisible();
        server.bean(SharingService.class).share(ann, id, bob.id(), null);
        assertThat(page.getByText("Left out: 1 scenario that you cannot open.")).isVisible();
        assertThat(page.getByText("Town <i>net</i>")).hasCount(0);
    }

    @Test
    void aSweepIsRunKeptReportedAndCancelled() throws IOException {
        Page page = open(ann, "scenarios/" + id + "/sweep");
        choose(page, "And vary", "Demand growth (%)");
        field(page, "Seeds").fill("0");
        button(page, "Run sweep").click();
        assertThat(page.getByText("seeds: must be from 1 to 20")).isVisible();
        field(page, "Seeds").fill("3");
        button(page, "Run sweep").click();
        assertThat(page.locator(".answer")).containsText("of 45 runs");
        page.reload();
        assertThat(page.locator(".answer")).containsText("of 45 runs");
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(2);
        screenshots(page, "sweep");
        assertAccessible(page);

        page.navigate("scenarios/" + id + "/report");
        Path report = page.waitForDownload(
                        () -> page.getByText("Download the report").click())
                .path();
        Assertions.assertTrue(Files.readString(report).contains("of 45 runs"));
        screenshots(page, "report-tab");
        assertAccessible(page);
        Page printed = page.context().newPage();
        printed.setViewportSize(900, 2600);
        printed.setContent(Files.readString(report));
        assertThat(printed.locator("figure")).hasCount(3);
        printed.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "report.png")));
        printed.close();

        scenarios.save(
                ann,
                id,
                1,
                TOWN.toBuilder()
                        .subscriberSource(Distribution.lognormal(20_000, 6, 0.9))
                        .build(),
                "");
        page.navigate("scenarios/" + id + "/sweep?vary=capacity,50,90,15&and=growth,0,40,5&seeds=20");
        button(page, "Run sweep").click();
        button(page, "Cancel").click();
        assertThat(page.getByText("Cancelled before the end.")).isVisible();
    }
}
