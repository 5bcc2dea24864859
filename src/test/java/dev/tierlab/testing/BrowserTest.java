package dev.tierlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ViewportSize;
import dev.tierlab.team.account.Account;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A test in Chromium against the shared server. A console error or a request to another host fails it. */
@Tag("browser")
public abstract class BrowserTest {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

    protected final TestServer server = TestServer.shared();
    protected final Browsers browsers = new Browsers();

    @RegisterExtension
    final AfterTestExecutionCallback photographFailure = test -> {
        if (test.getExecutionException().isPresent()) {
            browsers.problems().forEach(System.err::println);
            List<Page> pages = browsers.pages();
            for (int index = 0; index < pages.size(); index++) {
                save(pages.get(index), "failed-" + test.getRequiredTestMethod().getName() + "-" + index);
            }
        }
    };

    @AfterEach
    final void closeBrowsers() {
        List<String> problems = List.copyOf(browsers.problems());
        browsers.close();
        assertThat(problems).as("problems in the browser").isEmpty();
    }

    /** Opens the path in a new window with its own login. Later {@code page.navigate} calls take paths too. */
    protected final Page open(Account account, String path) {
        return browsers.open(server, account, path);
    }

    protected static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    protected static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input:visible, textarea:visible"));
    }

    /** Saves the window as it is, to {@code target/screenshots/NAME.png}. */
    protected static void screenshot(Page page, String name) {
        Browsers.settle(page);
        save(page, name);
    }

    /** Saves the window at another size and colour scheme, then puts its size and the light scheme back. */
    protected static void screenshot(Page page, String name, int width, int height, ColorScheme scheme) {
        ViewportSize before = page.viewportSize();
        restyle(page, width, height, scheme);
        screenshot(page, name);
        restyle(page, before.width, before.height, ColorScheme.LIGHT);
    }

    /** Saves NAME, NAME-dark and NAME-phone. */
    protected static void screenshots(Page page, String name) {
        screenshot(page, name);
        screenshot(page, name + "-dark", 1280, 720, ColorScheme.DARK);
        screenshot(page, name + "-phone", 390, 844, ColorScheme.LIGHT);
    }

    /** Fails if axe-core finds a serious or critical violation in the page as it is. */
    protected static void assertAccessible(Page page) {
        Browsers.settle(page);
        // Half-faded text would be measured as low contrast.
        page.evaluate(
                "() => document.getAnimations().filter(a => a.effect.getComputedTiming().endTime < Infinity).forEach(a => a.finish())");
        AxeResults results = new AxeBuilder(page).setLegacyMode(true).analyze();
        assertThat(results.isErrored())
                .as("axe-core failed: %s", results.getErrorMessage())
                .isFalse();
        assertThat(results.getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .map(BrowserTest::describe))
                .as("serious accessibility violations")
                .isEmpty();
    }

    private static String describe(Rule rule) {
        return rule.getNodes().stream()
                .limit(5)
                .map(node -> "\n  " + node.getTarget() + " " + node.getFailureSummary())
                .collect(Collectors.joining("", rule.getId() + ": " + rule.getHelp(), "\n"));
    }

    private static void restyle(Page page, int width, int height, ColorScheme scheme) {
        page.setViewportSize(width, height);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        // Charts redraw a moment after a resize, and say nothing when they have.
        page.waitForTimeout(400);
    }

    private static void save(Page page, String name) {
        Page.ScreenshotOptions options = new Page.ScreenshotOptions()
                .setPath(SCREENSHOTS.resolve(name + ".png"))
                .setAnimations(ScreenshotAnimations.DISABLED);
        try {
            page.screenshot(options);
        } catch (TimeoutError e) {
            // Chromium can stop giving frames after a resize, though the page runs on. Another size gives it a new
            // surface.
            ViewportSize size = page.viewportSize();
            page.setViewportSize(size.width + 1, size.height);
            page.setViewportSize(size.width, size.height);
            page.screenshot(options);
        }
    }
}
