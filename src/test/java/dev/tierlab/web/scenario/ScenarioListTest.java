package dev.tierlab.web.scenario;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioQuery;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.BrowserTest;
import dev.tierlab.testing.Browsers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioListTest extends BrowserTest {
    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final Account ada = server.newAccount("Ada");

    private static void choose(Page page, String action) {
        button(page, "Actions for Quince <b>test</b>").click();
        page.getByRole(AriaRole.MENUITEM)
                .filter(new Locator.FilterOptions().setHasText(action))
                .click();
    }

    private static void upload(Page page, byte[] content) {
        page.locator("vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload("plan.json", "application/json", content));
    }

    private long newest() {
        return scenarios
                .list(ada, new ScenarioQuery(ScenarioQuery.Shelf.ACTIVE, "quince"), 0, 1)
                .get(0)
                .id();
    }

    @Test
    void searchesExportsDeletesUndoesImportsAndDuplicates() throws IOException {
        Scenario scenario = Scenario.builder("Quince <b>test</b>")
                .subscriberSource(Roster.ofDemands(1, 2))
                .capacity(Capacity.absolute(2))
                .build();
        scenarios.setTags(ada, scenarios.create(ada, scenario, "").id(), List.of("rural", "q3"));
        scenarios.duplicate(ada, scenarios.example(ada, "regional-isp").id(), 1);
        Page page = open(ada, "");
        screenshots(page, "scenarios");
        assertAccessible(page);

        field(page, "Search scenarios").fill("quince");
        Locator names = page.locator(".scenario-name");
        assertThat(names).hasText(new String[] {"Quince <b>test</b>"});
        byte[] exported = Files.readAllBytes(
                page.waitForDownload(() -> choose(page, "Export as JSON")).path());

        choose(page, "Delete");
        assertThat(names).hasCount(0);
        button(page, "Undo").click();
        assertThat(names).hasCount(1);

        button(page, "Import JSON").click();
        upload(page, "{\"capacty\": 1}".getBytes(StandardCharsets.UTF_8));
        assertThat(page.locator(".notice.error"))
                .hasText("plan.json, capacty: is not a known field. Did you mean \"capacity\"?");
        screenshot(page, "import-json");
        upload(page, exported);
        assertThat(page.locator("h1")).hasText("Quince <b>test</b>");
        assertThat(scenarios.open(ada, newest()).scenario()).isEqualTo(scenario);

        choose(page, "Duplicate");
        assertThat(page.locator("h1")).hasText("Quince <b>test</b> (copy)");
        page.waitForURL("**/scenarios/" + newest() + "/market");

        Browsers.follow(page, "nowhere");
        assertThat(page.locator("h1")).containsText("There is no such page");
        screenshot(page, "missing");
        assertAccessible(page);
        page.getByText("Go to your scenarios").click();
        assertThat(names).hasCount(4);
    }
}
