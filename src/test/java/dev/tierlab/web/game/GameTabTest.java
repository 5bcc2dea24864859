package dev.tierlab.web.game;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import dev.tierlab.analysis.game.RegretScatter;
import dev.tierlab.analysis.game.TierFlows;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.BrowserTest;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GameTabTest extends BrowserTest {
    /** Stops each glide in the subscribers' chart at its first frame. */
    private static final String HOLD_GLIDES = """
            () => {
              const animate = SVGElement.prototype.animate;
              SVGElement.prototype.animate = function (...given) {
                const animation = animate.apply(this, given);
                animation.pause();
                return animation;
              };
            }""";

    private static final String PLACES = """
            marks => marks.map(mark => mark.getBoundingClientRect())
                .map(box => [box.x + box.width / 2, box.y + box.height / 2]).sort((a, b) => a[0] - b[0]).flat()""";

    private final Account ada = server.newAccount("Ada");

    private Page openGame(String example, String query) {
        long id = server.bean(ScenarioService.class).example(ada, example).id();
        Page page = open(ada, "scenarios/" + id + "/game" + query);
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(4);
        return page;
    }

    @Test
    void aNewcomerWatchesAGameAfterOneClick() {
        Page page = open(ada, "");
        page.getByText("Watch the game").first().click();
        assertThat(page.locator(".game-place")).containsText("Round 2 of");
        button(page, "Pause").click();
        assertThat(button(page, "Play")).isVisible();

        page.keyboard().press("Home");
        assertThat(page.locator(".answer")).containsText("The ISP splits its capacity");
        page.keyboard().press("ArrowRight");
        assertThat(page.locator(".answer")).containsText("subscribers move");
        assertThat(page).hasURL(Pattern.compile("round=1&step=moves$"));
        assertThat(page.locator(".game-change").first()).containsText(Pattern.compile("[+−]\\d"));
        assertThat(page.locator(".game-scatter .gliding circle").first()).isAttached();
        field(page, "Follow a subscriber").fill("12");
        page.keyboard().press("Enter");
        assertThat(page.locator(".game-following")).containsText("#12 is in");
        screenshots(page, "game");
        assertAccessible(page);
        assertThat(page.locator(".tab-body").evaluate("body => body.scrollHeight - body.clientHeight"))
                .as("overflow at 1280×720")
                .isEqualTo(0);

        page.getByLabel("Speed", new Page.GetByLabelOptions().setExact(true)).fill("4");
        button(page, "Play").click();
        // At top speed the address changes faster than the router can follow, which must not pause the game.
        assertThat(page.locator(".game-place")).containsText(Pattern.compile("Round [2-9]\\d of"));
        button(page, "Go to the end").click();
        assertThat(page.locator(".answer"))
                .containsText(Pattern.compile("Equilibrium after \\d+ rounds.*largest gain"));
        screenshot(page, "game-end");
        assertThat(page).hasURL(Pattern.compile("round=end"));
        page.reload();
        assertThat(page.locator(".answer")).containsText("Equilibrium after");
        assertThat(page.locator(".game-following")).containsText("#12 is in");
    }

    @Test
    void playsFromAChosenStartOneMoveAtATimeAndBackReturnsToTheRound() {
        Page page = openGame("four-users", "?start=0000&split=0.5,0.5");
        page.getByText("One move a step").click();
        button(page, "Step forward").click();
        assertThat(page.locator(".answer"))
                .hasText(
                        Pattern.compile(
                                "^Subscriber #3 moves from Basic to Premium and gains [\\d.]+: less slowing is worth the higher price\\.$"));
        screenshot(page, "game-small");

        page.getByRole(AriaRole.TAB)
                .filter(new Locator.FilterOptions().setHasText("Market"))
                .click();
        assertThat(page).hasURL(Pattern.compile("/market$"));
        page.goBack();
        assertThat(page.locator(".answer")).containsText("#3 moves");
    }

    @Test
    void subscribersAndCapsSetOutFromWhereTheyWereUnlessMotionIsReduced() {
        Page page = openGame("three-tiers", "");
        page.evaluate(HOLD_GLIDES);
        Locator dots = page.locator(".gliding polygon");
        Locator caps = page.locator(".gliding .cap line");
        double[] dotsBefore = places(dots);

        stepOn(page, "60 subscribers move");
        assertThat(places(dots)).containsExactly(dotsBefore, within(1.0));
        assertThat(glides(page, "polygon")).isEqualTo(60);
        finishGlides(page);
        double[] dotsAfter = places(dots);
        assertThat(IntStream.range(0, dotsAfter.length).filter(i -> Math.abs(dotsAfter[i] - dotsBefore[i]) > 40))
                .as("dots in another row")
                .hasSize(60);

        double[] capsBefore = places(caps);
        stepOn(page, "The ISP shifts");
        assertThat(places(caps)).containsExactly(capsBefore, within(1.0));
        assertThat(glides(page, "polygon")).isZero();
        finishGlides(page);
        assertThat(Math.abs(places(caps)[0] - capsBefore[0])).isGreaterThan(2);
        assertThat(places(page.locator(".cap-trace"))).containsExactly(capsBefore, within(1.0));

        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        stepOn(page, "subscribers move");
        assertThat(glides(page, "*")).isZero();
        assertThat(page.locator(".cap-label").first()).hasText(Pattern.compile("^cap [\\d.]+, was [\\d.]+$"));
        aLongerLineLeavesItsRoomBehind(page);

        page.locator(".game-flows").getByLabel("Show as a table").click();
        assertThat(page.locator(".table tbody")).containsText("11PremiumPlus19");
        page.keyboard().press("Escape");
        assertThat(page.locator(".table")).hasCount(0);
        BoundingBox lastRibbon =
                page.locator(".ribbon").nth(TierFlows.MOST_STAGES - 1).boundingBox();
        page.mouse().click(lastRibbon.x + lastRibbon.width / 2, lastRibbon.y + lastRibbon.height * 0.8);
        assertThat(page.locator(".game-flows .tip"))
                .hasText(Pattern.compile("^Basic\\s\\d+ still here over rounds \\d+ to 85$"));
        assertThat(page.locator(".game-place")).containsText(Pattern.compile("Round 6\\d of"));

        button(page, "Switches").click();
        assertThat(page).hasURL(Pattern.compile("history=switches"));
        assertThat(page.locator(".game-flows .chart-title")).hasText("Switches");
    }

    /** Otherwise the charts would jump, and be drawn afresh, at every other step. */
    private static void aLongerLineLeavesItsRoomBehind(Page page) {
        Locator cards = page.locator(".game-tiers");
        double usual = cards.boundingBox().height;
        Locator figure = page.locator(".game-figure").first();
        for (String size : List.of("2rem", "")) {
            figure.evaluate(
                    "(figure, size) => new Promise(done => { figure.style.fontSize = size; requestAnimationFrame(() => requestAnimationFrame(done)); })",
                    size);
        }
        assertThat(cards.boundingBox().height).isGreaterThan(usual);
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(4);
    }

    private static void stepOn(Page page, String words) {
        page.keyboard().press("ArrowRight");
        assertThat(page.locator(".answer")).containsText(words);
        assertThat(page.locator(".game-scatter tier-chart[data-drawn]")).isVisible();
    }

    /** Each mark's x and y, from left to right. */
    private static double[] places(Locator marks) {
        return ((List<?>) marks.evaluateAll(PLACES))
                .stream().mapToDouble(place -> ((Number) place).doubleValue()).toArray();
    }

    private static int glides(Page page, String marks) {
        return (int) page.locator(".gliding " + marks)
                .evaluateAll("all => all.flatMap(mark => mark.getAnimations()).length");
    }

    private static void finishGlides(Page page) {
        page.locator(".gliding")
                .evaluate("layer => layer.getAnimations({subtree: true}).forEach(glide => glide.finish())");
    }

    @Test
    void keysDrivePlaybackAfterAClickOnTheTab() {
        long id = server.bean(ScenarioService.class).example(ada, "four-users").id();
        Page page = open(ada, "scenarios/" + id + "/history");
        page.getByRole(AriaRole.TAB).getByText("Game").click();
        assertThat(page.locator(".answer")).containsText("The ISP splits");

        page.keyboard().press("End");

        assertThat(page.locator(".answer")).containsText("Equilibrium after");
    }

    @Test
    void binsALargeMarket() {
        Page page = openGame("regional-isp", "?round=1&step=moves");
        assertThat(page.locator(".game-scatter .chart-title")).containsText("in bins");
        page.locator(".gliding .regions > rect").nth(20).click(new Locator.ClickOptions().setForce(true));
        assertThat(page.locator(".game-following")).containsText("is in Home");
        screenshot(page, "game-binned");
        button(page, "Regret").click();
        assertThat(page.locator(".game-scatter").getByText("Regret, with price"))
                .isVisible();
        assertThat(page.locator(".game-scatter polygon").count()).isBetween(30, RegretScatter.MAX_MARKS + 3);
        assertThat(page.locator(".game-tier").first()).containsText("Mbit/s");
        screenshot(page, "game-wide", 1920, 1080, ColorScheme.DARK);
    }

    @Test
    void aSlowGameSaysSoAndShowsItsProgress() {
        var scenario = ScenarioFile.parse("""
                {"population": {"distribution": "lognormal", "count": 100000, "mu": 1, "sigma": 0.25}, "capacityRatio": 0.8,
                 "rho": 1.5, "tau": 1.8, "tiers": [{"name": "Basic", "price": 1}, {"name": "Plus", "price": 2}]}""");
        long id = server.bean(ScenarioService.class).create(ada, scenario, "").id();
        Page page = open(ada, "scenarios/" + id + "/game");

        assertThat(page.locator(".game-notes"))
                .containsText("The first round of 100,000 subscribers takes about 2 minutes");
        assertThat(page.locator(".job-panel")).containsText(Pattern.compile("subscriber [0-9,]+ of 100,000"));
        screenshot(page, "game-slow");
        button(page, "Cancel").click();
        assertThat(page.getByText("Cancelled before the end.")).isVisible();
    }

    @Test
    void aBadAddressSaysWhatIsWrong() {
        long id = server.bean(ScenarioService.class).example(ada, "four-users").id();
        Page page = open(ada, "scenarios/" + id + "/game?start=01");
        assertThat(page.locator(".empty")).containsText("places 2 subscribers, but there are 4");
        button(page, "Start the tab afresh").click();
        assertThat(page.locator(".answer")).containsText("The ISP splits");
    }
}
