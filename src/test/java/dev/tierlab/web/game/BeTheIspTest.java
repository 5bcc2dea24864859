package dev.tierlab.web.game;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.testing.BrowserTest;
import dev.tierlab.testing.Browsers;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BeTheIspTest extends BrowserTest {
    private static final String PAPER = """
            {"name": "300 users, three tiers", "capacityRatio": 0.95, "kappa": 0.05, "order": "lightest-first", "maxRounds": %d,
             "population": {"distribution": "lognormal", "count": 300, "mu": 1, "sigma": 0.25},
             "tiers": [{"name": "Basic", "price": 0.5}, {"name": "Plus", "price": 0.75}, {"name": "Premium", "price": 1}]}""";

    private final Account teacher = server.newAccount("Tess Teacher");
    private final Account student = server.newAccount("Sam Student");

    /** The Game tab of a scenario that the student may only view. */
    private String gameTab(int maxRounds) {
        long id = server.bean(ScenarioService.class)
                .create(teacher, ScenarioFile.parse(PAPER.formatted(maxRounds)), "")
                .id();
        server.bean(SharingService.class).share(teacher, id, student.id(), Role.VIEWER);
        return "scenarios/" + id + "/game";
    }

    @Test
    void aViewerPlaysByMouseKeysAndTouchToTheEnd() {
        String tab = gameTab(500);
        Page page = open(student, tab);
        button(page, "Be the ISP").click();
        assertThat(story(page)).containsText("You are the ISP");
        assertThat(page.locator(".split-share")).hasText(new String[] {"33.4%", "33.3%", "33.3%"});
        String evenRegret = score(page).first().textContent();
        screenshot(page, "isp-start");

        drag(page, 0.334, 0.25);
        assertThat(page).hasURL(Pattern.compile("moves=none&next=25-41.7-33.3$"));
        assertThat(page.locator(".game-tier").first()).containsText("25% of capacity");
        assertThat(score(page).first()).not().hasText(evenRegret);
        page.keyboard().press("ArrowLeft");
        page.keyboard().press("Shift+ArrowRight");
        page.keyboard().press("Enter");
        assertThat(story(page))
                .containsText(Pattern.compile(
                        "In round 1 your split left a regret of .* above the .* of the best move\\. .*move"));
        assertThat(page).hasURL(Pattern.compile("\\?moves=24.1-42.6-33.3$"));

        button(page, "Play the best move").click();
        assertThat(story(page)).containsText(Pattern.compile("In round 2 you played the best move.* move"));
        button(page, "Undo").click();
        assertThat(page.locator(".split-share").first()).hasText("24.1%");
        touch(page, 0.667, 0.6);
        assertThat(page).hasURL(Pattern.compile("\\?moves=24.1-42.6-33.3&next=24.1-35.9-40$"));
        button(page, "Let subscribers answer").click();
        assertThat(story(page)).containsText("In round 2 your split");
        screenshots(page, "isp");
        assertThat(page.locator(".tab-body").evaluate("body => body.scrollHeight - body.clientHeight"))
                .as("overflow at 1280×720")
                .isEqualTo(0);

        button(page, "Hint").click();
        assertThat(page.locator(".split-mark")).hasCount(2);
        assertThat(story(page)).containsText("The best move, marked on the bar, gives");
        screenshot(page, "isp-hint");
        assertAccessible(page);

        Browsers.follow(page, tab + "?moves=24.1-42.6-33.3_best_30-35-35x6");
        assertThat(story(page))
                .containsText(
                        Pattern.compile("^Nobody wants to move.* the best ISP, which ends at .* after 85 rounds"));
        assertThat(button(page, "Let subscribers answer")).isDisabled();
        screenshot(page, "isp-end");
        button(page, "Your rounds").click();
        assertThat(page.locator(".isp-record tbody tr")).hasCount(8);
        assertThat(page.locator(".isp-record tbody tr").first()).containsText("24.1 / 42.6 / 33.3");
        screenshot(page, "isp-record");
        button(page, "Close").click();

        button(page, "Start again").click();
        assertThat(score(page).first()).hasText(evenRegret);
        button(page, "Bring my moves back").click();
        assertThat(story(page)).containsText("Nobody wants to move");
        page.waitForURL(url -> url.endsWith("x6"));
        button(page, "Watch the game").click();
        assertThat(page.locator(".game-place")).containsText("Round 1 of 85");
        // The router adds its history entry only after the page is drawn.
        page.waitForURL(url -> url.endsWith("?round=1"));
        Browsers.settle(page);
        page.goBack();
        assertThat(story(page)).containsText("Nobody wants to move");

        dividersThatMeetCanBePartedEitherWay(page, tab);
        aBadAddressSaysWhatIsWrong(page, tab);
    }

    private static void dividersThatMeetCanBePartedEitherWay(Page page, String tab) {
        Browsers.follow(page, tab + "?moves=none&next=20-30-50");
        assertThat(page.locator(".split-share").first()).hasText("20%");
        drag(page, 0.2, 0.7);
        assertThat(page).hasURL(Pattern.compile("next=70-0-30$"));
        drag(page, 0.7, 0.6);
        assertThat(page).hasURL(Pattern.compile("next=60-10-30$"));
    }

    private static void aBadAddressSaysWhatIsWrong(Page page, String tab) {
        Browsers.follow(page, tab + "?moves=best_40-60");
        assertThat(page.locator(".empty"))
                .containsText("round 2: must have one share for each of this scenario's 3 tiers, but has 2");
        screenshot(page, "isp-bad-address");
        button(page, "Start again").click();
        assertThat(story(page)).containsText("You are the ISP");

        Browsers.follow(page, tab + "?moves=bestx200");
        assertThat(page.getByText("You have played 200 rounds, which is the limit"))
                .isVisible();
        assertThat(button(page, "Play the best move")).isDisabled();
    }

    @Test
    void followersSeeThePresentersMovesAndACommentKeepsThePosition() {
        String tab = gameTab(500);
        Page presenter = open(teacher, tab + "?moves=20-40-40_best");
        Page follower = open(student, tab);
        button(presenter, "Present").click();
        assertThat(story(follower)).containsText("In round 2 you played the best move");

        drag(presenter, 0.1, 0.15);
        assertThat(follower.locator(".split-share").first()).hasText("15%");
        button(presenter, "Let subscribers answer").click();
        assertThat(story(presenter)).containsText("In round 3 your split");
        String third = story(presenter).textContent();
        assertThat(story(follower)).hasText(third);
        assertThat(score(follower)).hasText(score(presenter).allTextContents().toArray(String[]::new));
        assertThat(follower.locator(".presenter")).hasText("Following Tess Teacher");

        button(follower, "Undo").click();
        assertThat(follower.locator(".presenter")).hasText("Tess Teacher is presenting");

        presenter.locator(".discussion").getByText("Comments").first().click();
        field(presenter, "New comment").fill("Can you do better from here?");
        button(presenter, "Comment").click();
        assertThat(presenter.locator(".thread-place")).hasText("Game, as the ISP after 3 rounds, version 1");
        screenshot(presenter, "isp-comments");
        button(presenter, "Watch the game").click();
        assertThat(presenter.locator(".game-place")).containsText("Round 1 of");
        assertThat(presenter.locator(".game-pin")).hasCount(0);
        presenter.locator(".thread-place").click();
        assertThat(story(presenter)).hasText(third);
    }

    @Test
    void aViewerPlaysOnPastTheRoundLimit() {
        Page page = open(student, gameTab(20) + "?round=end");
        assertThat(page.locator(".game-notes")).containsText("stopped after 20 rounds");
        screenshot(page, "game-at-limit");

        button(page, "Play on, up to 500 rounds").click();

        assertThat(story(page)).containsText("Equilibrium after 85 rounds");
        assertThat(page).hasURL(Pattern.compile("maxRounds=500&round=end"));
        assertThat(page.locator(".standing")).hasText("Version 1");
        screenshot(page, "game-played-on");
    }

    private static Locator story(Page page) {
        return page.locator(".game .answer");
    }

    private static Locator score(Page page) {
        return page.locator(".isp-score .stat-value");
    }

    /** From and to are shares of the bar's width. */
    private static void drag(Page page, double from, double to) {
        BoundingBox bar = bar(page);
        page.mouse().move(bar.x + from * bar.width, bar.y + bar.height / 2);
        page.mouse().down();
        page.mouse().move(bar.x + to * bar.width, bar.y + bar.height, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
    }

    /** Playwright itself can only tap. */
    private static void touch(Page page, double from, double to) {
        BoundingBox bar = bar(page);
        CDPSession browser = page.context().newCDPSession(page);
        double y = bar.y + bar.height / 2;
        browser.send("Input.dispatchTouchEvent", finger("touchStart", bar.x + from * bar.width, y));
        browser.send("Input.dispatchTouchEvent", finger("touchMove", bar.x + (from + to) / 2 * bar.width, y));
        browser.send("Input.dispatchTouchEvent", finger("touchMove", bar.x + to * bar.width, y));
        browser.send("Input.dispatchTouchEvent", finger("touchEnd", bar.x + to * bar.width, y));
        browser.detach();
    }

    private static JsonObject finger(String type, double x, double y) {
        return JsonParser.parseString(
                        "{\"type\": \"%s\", \"touchPoints\": [{\"x\": %s, \"y\": %s}]}".formatted(type, x, y))
                .getAsJsonObject();
    }

    private static BoundingBox bar(Page page) {
        Locator bar = page.locator("tierlab-split-bar");
        bar.evaluate("bar => Promise.allSettled(bar.getAnimations({subtree: true}).map(each => each.finished))");
        return bar.boundingBox();
    }
}
