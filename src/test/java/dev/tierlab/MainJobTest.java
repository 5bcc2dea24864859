package dev.tierlab;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.testing.BrowserTest;
import dev.tierlab.testing.TestServer;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty form to a game and its equilibria, and back to them after a restart. */
class MainJobTest extends BrowserTest {
    private static void openTab(Page page, String name) {
        page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }

    /** Points at the heaviest subscriber's mark, which is the rightmost, and reads its tooltip. */
    private static String readHeaviest(Page page) {
        Locator chart = page.locator(".game-scatter tier-chart[data-drawn]");
        assertThat(chart.locator(".drawing polygon")).hasCount(4);
        BoundingBox mark = chart.locator(".drawing polygon").all().stream()
                .map(Locator::boundingBox)
                .max(Comparator.comparingDouble(box -> box.x))
                .orElseThrow();
        page.mouse().move(mark.x, mark.y);
        page.mouse().move(mark.x + mark.width / 2, mark.y + mark.height / 2);
        return chart.locator(".tip").textContent();
    }

    @Test
    void createsPlaysListsEquilibriaAndFindsItAllAfterARestart(@TempDir Path folder) {
        try (TestServer own = TestServer.start(folder)) {
            Account ada = own.newAccount("Ada");
            Page page = browsers.open(own, ada, "");
            button(page, "New scenario").click();
            field(page, "Name").fill("Valley");
            page.getByText("Type or paste").click();
            field(page, "Demands").fill("demand, tier\n0.3, 0\n0.45, 0\n0.5, 0\n1, 0");
            field(page, "Tier 1 price").fill("35");
            field(page, "Price sensitivity").fill("0.01");
            field(page, "Held split").fill("50, 50");
            assertThat(page.locator(".market-preview")).containsText("4 subscribers want 2.25 GB");
            button(page, "Create scenario").click();

            openTab(page, "Game");
            assertThat(page.locator(".answer")).containsText("The ISP holds its split");
            page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
            button(page, "Regret").click();
            assertThat(page.locator(".game-scatter .chart-title")).hasText("Regret against demand");
            String before = readHeaviest(page);
            assertThat(before).startsWith("Basic\nDemand (GB): 1\nRegret, with price: 0.5");
            button(page, "Step forward").click();
            assertThat(page.locator(".answer")).containsText("moves from");
            String story = page.locator(".answer").textContent();
            String after = readHeaviest(page);
            assertThat(after).startsWith("Premium\nDemand (GB): 1\n").contains("just moved");
            String address = URI.create(page.url()).getPath().substring(1) + "?picture=regret&round=1&step=moves";

            openTab(page, "Equilibria");
            for (String assignment : List.of("0011", "0101", "0110", "1001", "1010", "1100")) {
                assertThat(page.locator("vaadin-grid")
                                .getByText(assignment, new Locator.GetByTextOptions().setExact(true)))
                        .isAttached();
            }
            assertThat(page.locator(".tab-body")).containsText("6 equilibria");

            page.close();
            own.restart();
            page = browsers.open(own, ada, "");
            assertThat(page.locator(".scenario-name")).hasText("Valley");
            int jobs = own.bean(AnalysisService.class).countJobs(ada);
            page.navigate(address);
            assertThat(page.locator(".answer")).hasText(story);
            assertThat(readHeaviest(page)).isEqualTo(after);
            assertThat(own.bean(AnalysisService.class).countJobs(ada))
                    .as("jobs, as the game is replayed and not played again")
                    .isEqualTo(jobs);
            page.getByText("Jobs").click();
            assertThat(page.locator(".table")).containsText("Playing the game");
            screenshots(page, "jobs");
            assertAccessible(page);
            page.close();
        }
    }
}
