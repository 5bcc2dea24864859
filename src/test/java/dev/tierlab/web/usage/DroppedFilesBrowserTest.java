package dev.tierlab.web.usage;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioQuery;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.BrowserTest;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class DroppedFilesBrowserTest extends BrowserTest {
    private static final String PLANS = IntStream.rangeClosed(3, 42)
            .mapToObj(i -> "user%02d,%s,%d\n".formatted(i, i > 30 ? "Fibre 500,59.90" : "Fibre 100,39.90", 1 + i % 28))
            .collect(Collectors.joining("", "username,tariff,monthly fee,billing day\n", ""));

    /** 40 subscribers, who download 820 GB on an average day. The columns in use come last. */
    private static String day(int day) {
        int megabytes = day == 7 || day == 8 ? 1000 : day % 2 == 0 ? 1500 : 500;
        return IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "Northern ring,olt-%d,GPON,active,user%02d,%d,%d\n"
                        .formatted(day, i, megabytes * i, megabytes * i / 10))
                .collect(Collectors.joining("", "Region,Device,Technology,State,Username,Down,Up\n", ""));
    }

    private static Map<String, String> days(String month, int count) {
        Map<String, String> files = new TreeMap<>();
        IntStream.rangeClosed(1, count).forEach(day -> files.put("usage-%s-%02d.csv".formatted(month, day), day(day)));
        return files;
    }

    private static void drop(Page page, String selector, Map<String, String> files) {
        page.waitForFunction(
                "() => customElements.get('tierlab-file-drop') && document.querySelector('tierlab-file-drop')");
        JSHandle transfer = page.evaluateHandle("""
                files => {
                  const transfer = new DataTransfer();
                  Object.entries(files).forEach(([name, text]) => transfer.items.add(new File([text], name)));
                  return transfer;
                }""", files);
        page.dispatchEvent(selector, "drop", Map.of("dataTransfer", transfer));
    }

    private static Locator choice(Page page, String label) {
        return page.locator(".import-choice")
                .filter(new Locator.FilterOptions().setHasText(label))
                .first();
    }

    @Test
    void aWeekOfFilesAndThePlansAreDroppedCheckedAndRemembered() {
        Account ann = server.newAccount("Ann");
        Page page = open(ann, "scenarios/new");
        Map<String, String> files = days("2024-03", 7);
        files.put("customers.csv", PLANS);
        drop(page, "h1", files);

        assertThat(page.locator(".import-usage")).containsText("7 files");
        assertThat(page.locator(".import-plans")).containsText("customers.csv");
        assertThat(page.locator(".import-question")).hasCount(1);
        assertThat(page.locator(".import-rows th").first()).hasText("SubscriberUsername");
        screenshots(page, "import-question");
        assertAccessible(page);
        assertThat(choice(page, "MB (")).containsText("5,740 GB");
        choice(page, "TB (").click();
        button(page, "Take back the last answer").click();
        choice(page, "MB (").click();
        assertThat(choice(page, "Upload")).containsText("574 GB");
        choice(page, "Download").click();

        assertThat(page.locator(".import .answer")).containsText("40 subscribers used 5,740 GB in 7 days");
        screenshots(page, "import-warnings");
        choice(page, "Scale it").click();
        assertThat(page.locator(".import .answer")).containsText("24,600 GB");
        assertThat(page.locator(".import-facts")).containsText("280 read");
        page.getByText("2 ids with a plan and no usage").click();
        assertThat(page.locator(".import-list").getByText("user42")).isVisible();
        page.getByText("Change how it is read").click();
        page.getByText("The same on the command line").click();
        assertThat(page.locator(".import-command code"))
                .containsText("usage-2024-03-07.csv --plans customers.csv --count download --unit MB --scale yes");
        screenshot(page, "import-whole", 1280, 1900, ColorScheme.LIGHT);
        assertAccessible(page);
        button(page, "Import").click();
        button(page, "Create scenario").click();

        page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName("Market"))
                .click();
        ScenarioService scenarios = server.bean(ScenarioService.class);
        Scenario saved = scenarios
                .open(
                        ann,
                        scenarios
                                .list(ann, ScenarioQuery.all(ScenarioQuery.Shelf.ACTIVE), 0, 1)
                                .get(0)
                                .id())
                .scenario();
        Assertions.assertEquals(
                List.of(new TierOffer("Fibre 100", 39.9), new TierOffer("Fibre 500", 59.9)), saved.tiers());
        Assertions.assertEquals(3, ((Roster) saved.subscriberSource()).get(2).startDay());

        assertThat(page.locator(".market-form")).isVisible();
        drop(page, ".market-form", days("2024-04", 30));
        assertThat(page.locator(".import .answer")).containsText("40 subscribers used 24,600 GB");
        assertThat(page.getByText("Read with your answers")).containsText("Unit: MB");
        screenshot(page, "import-remembered");
        drop(page, ".import .answer", Map.of("customers.csv", PLANS));
        assertThat(page.locator(".import-result")).containsText("Fibre 500");
        button(page, "Forget them").click();
        assertThat(page.locator(".import-question")).isVisible();

        button(page, "Cancel").click();
        String own = "tierlab-" + ProcessHandle.current().pid() + "-";
        page.waitForCondition(() -> Stream.of(new File(System.getProperty("java.io.tmpdir")).list())
                .noneMatch(name -> name.startsWith(own)));
    }
}
