package dev.tierlab.web.equilibria;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.BrowserTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class EquilibriaTabTest extends BrowserTest {
    private static final LocatorAssertions.ContainsTextOptions PATIENTLY =
            new LocatorAssertions.ContainsTextOptions().setTimeout(60_000);

    private final Account ann = server.newAccount("Ann");

    @Test
    void listsTheSixEquilibriaOfTheFourUsersAndExplainsThem() throws IOException {
        Page page = open(
                ann,
                path(server.bean(ScenarioService.class)
                        .example(ann, "four-users")
                        .id()));

        assertThat(page.locator(".split-count")).hasText("Exactly 6 equilibria at this split.");
        for (String assignment : List.of("0011", "0101", "0110", "1001", "1010", "1100")) {
            assertThat(row(page, assignment)).isVisible();
        }
        assertThat(page.locator(".atlas-heading")).containsText("Basic 57.5% and Premium 42.5%");
        assertThat(page.locator(".atlas-map .legend")).containsText("Rest point");
        assertThat(page.locator(".equilibrium-grid")).containsText("strict, sorted");
        awaitCharts(page, 3);
        screenshots(page, "equilibria");
        assertAccessible(page);
        Assertions.assertThat(download(page, page.getByText("Gambit .nfg")))
                .startsWith("NFG 1 R ")
                .hasLineCount(18);
        Assertions.assertThat(
                        download(page, page.locator(".split-pane > .files").getByText("CSV")))
                .contains("0110,0.196007437")
                .hasLineCount(7);

        clickChart(page, ".atlas-band", 0.9, 0.2);
        assertThat(page.locator(".split-count")).hasText("Exactly 1 equilibrium at this split.");
        assertThat(row(page, "0000")).isVisible();

        page.getByRole(AriaRole.SLIDER).fill("0.38");
        assertThat(page.locator(".split-count")).hasText("Exactly 2 equilibria at this split.");
        row(page, "0101").click();
        Locator explanation = page.locator(".explanation");
        assertThat(explanation).containsText("Assignment 0101");
        assertThat(explanation).containsText("It holds");
        assertThat(explanation).containsText("0.1906");

        page.locator(".regret-choice.tier-0").last().click();
        assertThat(explanation).containsText("Assignment 0100");
        assertThat(explanation).containsText("It does not hold");
        assertThat(page.locator(".regret-choice.tier-0").last()).isFocused();
        explanation.scrollIntoViewIfNeeded();
        screenshot(page, "equilibria-explanation");
        page.setViewportSize(390, 844);
        explanation.locator("table").scrollIntoViewIfNeeded();
        screenshot(page, "equilibria-explanation-phone");
        page.setViewportSize(1280, 720);
        assertAccessible(page);

        page.reload();
        assertThat(explanation).containsText("Assignment 0100");
        button(page, "Go to that split").click();
        assertThat(explanation).containsText("Rest point");
        button(page, "Play from here").click();
        assertThat(page).hasURL(Pattern.compile("/game\\?.*split=0\\.78.*start=0100"));
    }

    @Test
    void holdsTheRegionalIspsSplitToARevenueFloor() {
        Page page = open(
                ann,
                path(server.bean(ScenarioService.class)
                                .example(ann, "regional-isp")
                                .id()) + "?step=0.2");
        Locator answer = page.locator(".atlas-answer .answer");
        Locator search = button(page, "Search every split");
        assertThat(search.or(page.locator(".atlas-charts")))
                .isVisible(new LocatorAssertions.IsVisibleOptions().setTimeout(60_000));
        if (search.isVisible()) {
            search.click();
        }
        assertThat(answer).containsText("below today's $316,560", PATIENTLY);

        assertThat(page.locator(".atlas-answer")).containsText("Regret has proven bounds");
        field(page, "Revenue floor").fill("96");
        field(page, "Revenue floor").press("Enter");
        assertThat(answer).containsText("keeping 96% of today's revenue");
        assertThat(page).hasURL(Pattern.compile("floor=0\\.96"));
        assertThat(page.locator(".atlas-map .legend")).containsText("Below the floor");
        assertThat(page.locator(".atlas-bounds .legend")).containsText("Proven bounds");
        page.setViewportSize(1280, 1150);
        awaitCharts(page, 4);
        screenshot(page, "equilibria-floor");
        assertAccessible(page);

        field(page, "Revenue floor").fill("200");
        field(page, "Revenue floor").press("Enter");
        assertThat(answer).containsText("$450,000: lower the floor to 142.1%");
    }

    @Test
    void boundsALongSearchAtOnceAndCancelsTheRest() throws IOException {
        Page page = open(ann, path(create(33, "Basic", "Plus")));
        Locator pane = page.locator(".split-pane");

        assertThat(pane).containsText("This is a quick look. A full search of this split will take about", PATIENTLY);
        assertThat(button(page, "Search every split")).isVisible();
        assertThat(pane.locator(".pill")).hasText("Sampled");
        assertThat(pane).containsText("moves away");
        assertThat(pane.locator(".split-bounds")).containsText("Proven for every equilibrium, found or not");
        assertThat(pane.locator(".bounds-chart .legend")).containsText("Proven bounds");
        Assertions.assertThat(
                        download(page, pane.locator(".bounds").getByText("CSV").last()))
                .contains("Always in", "\"Basic, Plus\"")
                .hasLineCount(34);
        page.setViewportSize(1280, 1150);
        screenshot(page, "equilibria-sampled");
        assertAccessible(page);

        button(page, "Search this split").click();
        assertThat(pane).containsText("Testing assignments", PATIENTLY);
        button(page, "Cancel").click();
        assertThat(pane.locator(".pill")).hasText("Cut short");
        assertThat(pane).containsText("more may exist");
        screenshot(page, "equilibria-cut-short");
    }

    @Test
    void mapsThreeTiersAndKeepsTheirNamesAsText() {
        String markup = "<img src=x onerror=alert(1)>";
        Page page = open(ann, path(create(7, markup, "Plus", "Max")) + "?split=1,1&step=0.1");

        assertThat(page.locator(".equilibria .notice.warning")).containsText("must add up to 1");
        assertThat(page.locator(".atlas-heading")).containsText(markup, PATIENTLY);
        awaitCharts(page, 3);
        clickChart(page, ".atlas-map", 0.4, 0.6);
        assertThat(page).hasURL(Pattern.compile("split=0\\.3(,|%2C)0\\.[234](,|%2C)0\\."));
        assertThat(page.locator(".equilibria .notice.warning")).isHidden();
        assertThat(page.locator(".equilibria img")).hasCount(0);

        assertThat(page.locator(".split-pane[aria-busy], .equilibrium-grid[aria-busy]"))
                .hasCount(0);
        String greatest = page.locator(".split-summary .stat-value").nth(2).textContent();
        Locator byRegret = page.locator("vaadin-grid-sorter", new Page.LocatorOptions().setHasText("Regret"));
        byRegret.click();
        byRegret.click();
        page.waitForFunction(
                "regret => document.querySelector('.equilibrium-grid vaadin-grid').shadowRoot.querySelector('tbody tr:not([hidden])')"
                        + ".children[1]._content.textContent === regret",
                greatest);
        awaitCharts(page, 3);
        screenshots(page, "equilibria-three-tiers");
        assertAccessible(page);
    }

    @Test
    void saysSoWhereNoEquilibriumExists() {
        Scenario scenario = ScenarioFile.parse("""
                {"name": "Always a better tier", "capacity": 157, "kappa": 0.13, "rho": 1, "tau": 1,
                 "subscribers": [{"demand": 16}, {"demand": 63}, {"demand": 100},
                                 {"demand": 230}, {"demand": 270}, {"demand": 310}],
                 "tiers": [{"name": "Free", "price": 0}, {"name": "Basic", "price": 14},
                           {"name": "Premium", "price": 130}]}
                """);
        long id = server.bean(ScenarioService.class).create(ann, scenario, "").id();

        Page page = open(ann, path(id) + "?split=0.2,0.35,0.45");

        assertThat(page.locator(".split-pane .pill")).hasText("None exists");
        assertThat(page.locator(".split-count")).hasText("No equilibrium exists at this split.");
        assertThat(page.locator(".atlas-map .legend")).containsText("None exists", PATIENTLY);
        page.setViewportSize(1280, 1150);
        awaitCharts(page, 3);
        screenshot(page, "equilibria-none");
    }

    private long create(int size, String... tiers) {
        Random random = new Random(1);
        Scenario scenario = Scenario.builder("Crowded")
                .subscriberSource(Roster.ofDemands(
                        DoubleStream.generate(() -> StrictMath.exp(1 + 0.25 * random.nextGaussian()))
                                .limit(size)
                                .toArray()))
                .capacity(Capacity.ratio(0.8))
                .tiers(IntStream.range(0, tiers.length)
                        .mapToObj(tier -> new TierOffer(tiers[tier], tier + 1))
                        .toList())
                .build();
        return server.bean(ScenarioService.class).create(ann, scenario, "").id();
    }

    private static String path(long scenario) {
        return "scenarios/" + scenario + "/equilibria";
    }

    private static Locator row(Page page, String assignment) {
        return page.locator(
                ".equilibrium-grid vaadin-grid-cell-content:visible",
                new Page.LocatorOptions().setHasText(Pattern.compile("^" + assignment + "$")));
    }

    private static void awaitCharts(Page page, int charts) {
        assertThat(page.locator(".atlas tier-chart[data-drawn]")).hasCount(charts);
    }

    private static void clickChart(Page page, String chart, double across, double down) {
        Locator stage = page.locator(chart + " .stage");
        BoundingBox box = stage.boundingBox();
        stage.click(new Locator.ClickOptions().setPosition(box.width * across, box.height * down));
    }

    private static String download(Page page, Locator link) throws IOException {
        return Files.readString(page.waitForDownload(link::click).path());
    }
}
