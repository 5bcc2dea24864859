package dev.tierlab.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import dev.tierlab.analysis.game.isp.IspMoves;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.BrowserTest;
import dev.tierlab.testing.Browsers;
import dev.tierlab.web.page.ScenarioTab;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

/** Text must be whole on every tab: on a laptop with the comments open and closed, and on a phone. */
class ClippedTextTest extends BrowserTest {
    private static final String SCENARIO = """
            {"name": "Valley broadband", "units": "real", "currency": "$", "capacityRatio": 0.8, "kappa": 0.1,
             "population": {"distribution": "lognormal", "count": 12, "median": 420, "sigma": 0.9},
             "lineRate": 100, "switchCost": 0.001, "goal": {"revenue": 0.95},
             "tiers": [{"name": "Home", "price": 40, "today": {"threshold": 300, "rate": 1}},
                       {"name": "Family", "price": 60, "today": {"threshold": 700, "rate": 1}},
                       {"name": "Premium", "price": 90, "today": {"threshold": 1200, "rate": 2}}]}""";

    /** A chart hears of a new size in the next frame. */
    private static final String TWO_FRAMES =
            "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))";

    private static final String BUSY =
            "main vaadin-progress-bar:visible, main [aria-busy=true], tier-chart:not([data-drawn]):visible";

    private final String finder;
    private final List<String> faults = new ArrayList<>();
    private final Account ada = server.newAccount("Ada");
    private final String scenario = "scenarios/"
            + server.bean(ScenarioService.class)
                    .create(ada, ScenarioFile.parse(SCENARIO), "")
                    .id();

    ClippedTextTest() throws IOException {
        finder = new ClassPathResource("browser/clipped-text.js").getContentAsString(StandardCharsets.UTF_8);
    }

    @Test
    void noTabCutsTextOff() {
        Page page = open(ada, scenario + "/game?round=2");
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        theFinderSeesANarrowButtonAndAShortBoxOfCards(page);
        for (String view :
                List.of("?round=1&step=moves&subscriber=3&picture=regret&history=members", "?moves=" + IspMoves.NONE)) {
            Browsers.follow(page, scenario + "/game" + view);
            page.setViewportSize(1920, 1080);
            inspect(page, "game" + view + " on a projector");
            page.setViewportSize(1280, 720);
            inspectAtEachSize(page, "game" + view);
        }
        for (ScenarioTab tab : server.context()
                .getBeanProvider(ScenarioTab.class)
                .orderedStream()
                .toList()) {
            Browsers.follow(page, scenario + "/" + tab.slug());
            inspectAtEachSize(page, tab.slug());
            for (Locator inner : page.locator(".tab-body vaadin-tab:visible").all()) {
                if (inner.getAttribute("selected") == null) {
                    inner.click();
                    inspectAtEachSize(page, tab.slug() + ", " + inner.textContent());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    /** The button reads "Pause" only during playback, so the word is put there. */
    private void theFinderSeesANarrowButtonAndAShortBoxOfCards(Page page) {
        awaitResults(page);
        Locator play = page.locator(".game-play");
        play.evaluate("button => [...button.childNodes].find(node => node instanceof Text).data = 'Pause'");
        assertThat(clipped(page)).isEmpty();

        play.evaluate("button => button.style.cssText = 'min-width: 0; width: 4.5rem'");
        page.locator(".game-tiers").evaluate("cards => cards.style.cssText = 'height: 3rem; overflow-y: auto'");
        assertThat(clipped(page))
                .anyMatch(fault -> fault.startsWith("\"Pause\" does not fit"))
                .contains("\"Revenue\" does not fit div.game-tiers");
        page.locator(".game-play, .game-tiers").evaluateAll("all => all.forEach(each => each.style.cssText = '')");
    }

    /** Leaves the comments the other way from how it found them, which saves a click. */
    private void inspectAtEachSize(Page page, String place) {
        boolean open = page.locator(".side-panel").isVisible();
        inspectAsItIs(page, place, open);
        page.locator(".discussion").getByText("Comments").dispatchEvent("click");
        assertThat(page.locator(".side-panel:visible")).hasCount(open ? 0 : 1);
        inspectAsItIs(page, place, !open);
    }

    private void inspectAsItIs(Page page, String place, boolean commentsOpen) {
        inspect(page, commentsOpen ? place + " beside the comments" : place);
        if (!commentsOpen) {
            page.setViewportSize(390, 844);
            inspect(page, place + " on a phone");
            page.setViewportSize(1280, 720);
        }
    }

    private void inspect(Page page, String place) {
        awaitResults(page);
        List<String> found = clipped(page);
        found.forEach(fault -> faults.add(place + ": " + fault));
        if (!found.isEmpty()) {
            screenshot(page, "clipped-" + place.replaceAll("\\W+", "-"));
        }
    }

    private static void awaitResults(Page page) {
        Browsers.settle(page);
        page.evaluate(TWO_FRAMES);
        assertThat(page.locator(BUSY)).hasCount(0);
    }

    private List<String> clipped(Page page) {
        return ((List<?>) page.evaluate(finder)).stream().map(String::valueOf).toList();
    }
}
