package dev.tierlab.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.server.VaadinServletContext;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import dev.tierlab.team.review.CommentService;
import dev.tierlab.team.review.PresenceService;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.testing.BrowserTest;
import dev.tierlab.testing.Browsers;
import dev.tierlab.web.page.ScenarioTab;
import jakarta.servlet.ServletContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each role is shown, on pages that stay open while the role changes. */
class PagePermissionsTest extends BrowserTest {
    private static final String CLOSED = "This scenario is not available";
    private static final Map<String, Role> CONTROLS = Map.of(
            "Present",
            Role.VIEWER,
            "Approve",
            Role.REVIEWER,
            "Save version",
            Role.EDITOR,
            "Ask for a review",
            Role.EDITOR);

    @Test
    void everyPageButTheEntrancesNeedsALogin() {
        List<RouteData> routes = ApplicationRouteRegistry.getInstance(
                        new VaadinServletContext(server.bean(ServletContext.class)))
                .getRegisteredRoutes();
        Stream<String> open = routes.stream()
                .map(route -> route.getTemplate().replaceAll(":[^/]+", "1"))
                .filter(path -> !server.send(server.request(path))
                        .headers()
                        .firstValue("Location")
                        .orElse("")
                        .contains("/login"));

        assertThat(routes).hasSizeGreaterThan(8);
        assertThat(open).containsExactlyInAnyOrder("login", "setup/1", "welcome/1");
    }

    @Test
    void anOpenPageFollowsItsRoleDownToNone() {
        var stage = new AccessFixture(Standing.EDITOR);
        Page page = open(stage.me, "scenarios/" + stage.id + "/market?panel=review");
        for (Role role : List.of(Role.EDITOR, Role.REVIEWER, Role.VIEWER)) {
            stage.share(role);
            CONTROLS.forEach(
                    (control, needed) -> assertThat(button(page, control)).hasCount(role.includes(needed) ? 1 : 0));
        }
        page.locator(".discussion").getByText("Comments").click();
        assertThat(page.getByText("Secret remark")).isVisible();
        assertThat(page.locator(".composer")).hasCount(0);
        button(page, "Present").click();
        button(page, "Share").click();
        assertThat(page.getByText("Only the owner can change who has access.")).isVisible();

        stage.share(null);

        assertThat(page.getByText(CLOSED)).isVisible();
        page.waitForCondition(() -> stage.bean(PresenceService.class)
                .presentation(stage.owner, stage.id)
                .isEmpty());
        stage.bean(CommentService.class).start(stage.owner, stage.id, AccessFixture.PIN, "Secret afterthought");
        assertThat(page.locator("body")).not().containsText("Secret");
    }

    @Test
    void aDownloadLinkDiesWithTheAccess() {
        var stage = new AccessFixture(Standing.VIEWER);
        Page page = open(stage.me, "scenarios/" + stage.id + "/game");
        assertThat(page.locator("tier-chart[data-drawn]").first()).isVisible();
        button(page, "Download the game's tables").click();
        String link = page.locator("vaadin-dialog-overlay a.download").first().getAttribute("href");
        assertThat(page.request().get(link).text()).contains("Premium");
        assertThat(server.send(server.request(link)).body())
                .as("without the login")
                .doesNotContain("Premium");

        stage.share(null);

        assertThat(page.getByText(CLOSED)).isVisible();
        page.waitForCondition(() -> !page.request().get(link).text().contains("Premium"));
    }

    @Test
    void onlyAnEditorSavesAProposalAndItsDownloadsDieWithTheAccess() {
        var stage = new AccessFixture(Standing.EDITOR);
        Page page = open(stage.me, "scenarios/" + stage.id + "/advice?menu=own&own=0.6_0.3_0.1,1");
        assertThat(button(page, "Save as the proposal")).isVisible();

        stage.share(Role.REVIEWER);

        assertThat(button(page, "Propose in my own copy")).isVisible();
        assertThat(button(page, "Save as the proposal")).hasCount(0);
        String link = page.locator(".gains a.download").first().getAttribute("href");
        assertThat(page.request().get(link).text()).contains("Your own,Premium");

        stage.share(null);

        assertThat(page.getByText(CLOSED)).isVisible();
        page.waitForCondition(() -> !page.request().get(link).text().contains("Premium"));
    }

    @Test
    void aStrangerGetsNothingFromAnyAddress() {
        var stage = new AccessFixture(Standing.STRANGER);
        Map<String, String> refusals = new LinkedHashMap<>();
        refusals.put("people", "Only an administrator");
        refusals.put("backup", "dministrator");
        refusals.put("compare?s=" + stage.id, "1 scenario that you cannot open");
        refusals.put("reviews", "Nothing waits for you");
        server.context()
                .getBeanProvider(ScenarioTab.class)
                .forEach(tab ->
                        refusals.put("scenarios/" + stage.id + "/" + tab.slug() + "?version=1&panel=comments", CLOSED));
        Page page = open(stage.me, "account");

        refusals.forEach((path, refusal) -> {
            Browsers.follow(page, path);
            assertThat(page.locator("main")).containsText(refusal);
            assertThat(page.locator("body")).not().containsText("Secret");
        });
    }
}
