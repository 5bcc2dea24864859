package dev.tierlab.web.usage;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.usage.Setting;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioQuery;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.BrowserTest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class ImportBrowserTest extends BrowserTest {
    private static final String PLAN = "<img src=x onerror=alert(1)>";

    private static void upload(Page page, String name, byte[] content) {
        page.locator(".import-usage input[type=file]").setInputFiles(new FilePayload(name, "text/csv", content));
    }

    private static void answer(Page page, Setting setting, String option) {
        Locator question = page.locator(".import-question[data-setting=" + setting + "]");
        question.locator(".import-choice").getByText(option).first().click();
        assertThat(question).hasCount(0);
    }

    /** 200 subscribers whose downloads add up to 201,000 GB, padded past the size that servers take by default. */
    private static byte[] export() {
        StringBuilder text = new StringBuilder("Nutzung März\nKunde;Tarif;Download;Upload;Notiz\n");
        for (int i = 1; i <= 200; i++) {
            text.append(
                    "secret-%d;%s;%d,0;1,5;%s\n".formatted(i, i > 150 ? PLAN : "=Básico", 10 * i, "x".repeat(6_000)));
        }
        return text.append("broken;=Básico;;1;\n").toString().getBytes(Charset.forName("windows-1252"));
    }

    @Test
    void anUploadBecomesAScenarioAPolicyAndAReport() throws IOException {
        Account ann = server.newAccount("Ann");
        Page page = open(ann, "scenarios/new");
        button(page, "Upload a usage file").click();
        screenshots(page, "import-empty");
        upload(page, "empty.csv", "id,usage\n".getBytes(StandardCharsets.UTF_8));
        assertThat(page.getByText("has a header but no rows")).isVisible();
        assertThat(button(page, "Import")).isDisabled();

        page.getByLabel("Replace ids with pseudonyms").check();
        upload(page, "march.csv", export());
        assertThat(page.getByText("with 1 more to come")).isVisible();
        answer(page, Setting.UNIT, "GB (10⁹");
        answer(page, Setting.COUNT, "Download");
        assertThat(page.getByText("200 subscribers used 201,000 GB")).isVisible();
        page.getByText("1 row skipped").click();
        assertThat(page.getByText("Download is blank")).isVisible();
        screenshots(page, "import-result");
        assertAccessible(page);
        button(page, "Import").click();
        button(page, "Create scenario").click();

        page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName("Report"))
                .click();
        Download report =
                page.waitForDownload(() -> page.getByText("Download the report").click());
        String html = Files.readString(report.path());
        String policy = Files.readString(page.waitForDownload(
                        () -> page.locator("section", new Page.LocatorOptions().setHasText("Policy sheet of"))
                                .getByText("CSV")
                                .click())
                .path());
        Assertions.assertEquals("new-scenario-v1-advice-report.html", report.suggestedFilename());
        Assertions.assertTrue(policy.contains("Mikrotik-Rate-Limit") && policy.contains("\n'=Básico,"), policy);
        Assertions.assertFalse(html.contains("<img") || html.contains("<script") || html.contains("secret-"), html);

        ScenarioService scenarios = server.bean(ScenarioService.class);
        long id = scenarios
                .list(ann, ScenarioQuery.all(ScenarioQuery.Shelf.ACTIVE), 0, 1)
                .get(0)
                .id();
        Assertions.assertEquals(
                new RosterEntry("S200", 2000.0, null, null, null, null, 1),
                ((Roster) scenarios.open(ann, id).scenario().subscriberSource()).get(199));

        page.navigate("about:blank");
        page.setContent(html);
        assertThat(page.locator("main")).containsText("Version 1, seed 1.");
        assertThat(page.locator("main")).containsText("Demand from 200 subscribers is 201 TB");
        assertThat(page.getByText("Tier " + PLAN)).isVisible();
        assertThat(page.getByRole(AriaRole.IMG).first()).isVisible();
    }
}
