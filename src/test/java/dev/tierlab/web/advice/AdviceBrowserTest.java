package dev.tierlab.web.advice;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.MenuDraft;
import dev.tierlab.analysis.advice.MenuStudy;
import dev.tierlab.analysis.advice.WhatIf;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.testing.BrowserTest;
import dev.tierlab.testing.Browsers;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AdviceBrowserTest extends BrowserTest {
    private static final String TOWN = """
            {"name": "Town", "units": "real", "currency": "€", "capacityRatio": 0.8, "kappa": 0.25,
             "population": {"distribution": "lognormal", "count": 400, "median": 420, "sigma": 0.9},
             "tiers": [{"name": "Home", "price": 40, "today": {"threshold": 300, "rate": 1}},
                       {"name": "Max", "price": 90, "today": {"threshold": 1200, "rate": 2}}],
             "design": {"minRate": 0.5, "thresholdStep": 100, "rateStep": 0.5}}""";

    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final Account owner = server.newAccount("Olga");

    @Test
    void theExampleOpensOnAdviceThatCanBeReadOnAnyScreen() {
        long id = scenarios.example(owner, "regional-isp").id();
        Advice advice = adviceOn(id, Assumptions.AS_SAVED);
        Page page = open(owner, "scenarios/" + id);

        assertThat(sentence(page)).hasText(advice.sentence());
        page.waitForURL("**/advice");
        assertThat(page.locator(".scenario-frame > vaadin-tabs vaadin-tab").nth(1))
                .hasText("Advice");
        assertThat(page.locator(".price-card")).hasCount(6);
        assertThat(page.getByLabel("Home, Today")).containsText("300 GB, then 1 Mbit/s");
        assertThat(row(page, "Leave")).containsText("cost");
        assertThat(row(page, "Better off")).containsText("gain");
        assertThat(page.getByText(Advice.LEFT_OUT)).isVisible();
        look(page, "advice");

        turnTo(page, "Who gains and loses");
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(2);
        String exported = page.request()
                .get(page.locator(".advice-hit a.download").first().getAttribute("href"))
                .text();
        assertThat(exported.lines())
                .hasSize(1 + advice.recommendedImpact().everyone().losers());
        look(page, "advice-who");

        turnTo(page, "The trade-off");
        field(page, "Menu on the frontier").press("Home");
        MenuStudy study = MenuStudy.of(scenarios.open(owner, id));
        String leastRevenue = study.impact(advice.frontier().get(0)).sentence();
        assertThat(sentence(page)).hasText(leastRevenue);
        page.waitForURL("**chosen=*");
        page.reload();
        assertThat(sentence(page)).hasText(leastRevenue);
        assertThat(page.locator("tier-chart[data-drawn]")).hasCount(1);
        look(page, "advice-frontier");
        page.locator("tier-chart .stage").click();
        assertThat(sentence(page)).not().hasText(leastRevenue);

        button(page, "Advice").click();
        assertThat(sentence(page)).hasText(advice.sentence());
        turnTo(page, "How sure is this?");
        assertThat(page.locator(".advice-checks tbody tr")).hasCount(WhatIf.values().length);
        assertThat(page.getByText("More capacity is worth")).isVisible();
        field(page, "Monthly growth").fill("0.01");
        assertThat(page.locator(".advice-growth p")).containsText("grows <0.1% a month");
        field(page, "Monthly growth").fill("2");
        assertThat(page.locator(".advice-growth p")).containsText("grows 2% a month");
        look(page, "advice-sure");
        button(page, "Check it: the best menu for “Demand grows 10%”").click();
        assertThat(page.locator(".advice-growth p")).containsText("stops fitting in month");

        for (String tab : List.of("plan", "game", "equilibria")) {
            Browsers.follow(
                    page, "scenarios/" + scenarios.example(owner, "four-users").id() + "/" + tab);
            assertThat(page.locator(".tab-question")).containsText("? For what to sell");
            assertThat(page.locator(".answer").first()).isVisible();
            assertThat(page.locator(".tab-body")).not().containsText(Pattern.compile("[Rr]ecommend"));
        }
        screenshot(page, "advice-link");
        page.getByText("For what to sell, see Advice.").click();
        assertThat(page.locator(".price-card").first()).isVisible();
    }

    @Test
    void anOwnerTriesAMenuAndAReviewerPinsACommentToIt() {
        long id = store(TOWN);
        MenuStudy study = MenuStudy.of(scenarios.open(owner, id));
        MenuDraft today = study.today().draft();
        Page page = open(owner, "scenarios/" + id + "/advice?view=try");
        button(page, "Start from today's menu").click();
        assertThat(sentence(page)).hasText(study.impact(today).sentence());

        field(page, "Home price").fill("45");
        MenuDraft dearer = today.with(0, today.tiers().get(0).withPrice(45));
        assertThat(sentence(page)).hasText(study.impact(dearer).sentence());
        assertThat(field(page, "Home price")).isFocused();
        field(page, "Home speed after the cap").fill("");
        assertThat(page.getByText("Enter the speed after the cap.").first()).isVisible();
        field(page, "Home speed after the cap").fill("1");

        button(page, "Add a tier").click();
        field(page, "New tier cap").fill("");
        field(page, "New tier price").fill("120");
        button(page, "Withdraw Max").click();
        page.waitForURL("**own=45_300_1,x90_1200_2,120&*");
        page.reload();
        assertThat(page.locator(".price-card.withdrawn")).containsText("0 subscribers");
        assertThat(page.getByText("A proposal cannot add or withdraw a tier.")).isVisible();
        look(page, "advice-try");
        button(page, "Bring back Max").click();
        assertThat(field(page, "Max price")).hasValue("90");
        button(page, "Remove New tier").click();
        assertThat(sentence(page)).hasText(study.impact(dearer).sentence());

        button(page, "Save as the proposal").click();
        assertThat(button(page, "Saved proposal")).hasAttribute("aria-pressed", "true");
        assertThat(adviceOn(id, Assumptions.AS_SAVED).proposal().draft()).isEqualTo(dearer);

        Account reviewer = server.newAccount("Rui");
        server.bean(SharingService.class).share(owner, id, reviewer.id(), Role.REVIEWER);
        Page rui = open(reviewer, "scenarios/" + id + "/advice?view=try&menu=proposal&panel=comments");
        field(rui, "Home price").fill("42");
        String cheaper =
                study.impact(today.with(0, today.tiers().get(0).withPrice(42))).sentence();
        assertThat(sentence(rui)).hasText(cheaper);
        field(rui, "New comment").fill("Would 42 do?");
        button(rui, "Comment").click();
        assertThat(rui.getByText("Would 42 do?")).isVisible();
        screenshot(rui, "advice-comment");

        page.locator(".discussion").getByText("Comments").click();
        page.locator(".side-panel").getByText("Advice, a trial menu, version 2").click();
        assertThat(sentence(page)).hasText(cheaper);
        assertThat(field(page, "Home price")).hasValue("42");

        button(rui, "Present").click();
        assertThat(page.getByText("Following Rui")).isVisible();
        button(rui, "Saved proposal").click();
        assertThat(field(page, "Home price")).hasValue("45");

        button(rui, "Your own").click();
        button(rui, "Propose in my own copy").click();
        rui.waitForURL(url -> !url.contains("/" + id + "/"));
        assertThat(button(rui, "Saved proposal")).hasAttribute("aria-pressed", "true");
        assertThat(sentence(rui)).hasText(cheaper);
        assertThat(scenarios.summary(owner, id).latestVersion()).isEqualTo(2);
    }

    @Test
    void judgementsCanBeTriedAndThenSaved() {
        long id = store(TOWN);
        Page page = open(owner, "scenarios/" + id + "/advice?moving=7&own=40");
        assertThat(page.getByText("Ignored in the address, as unusable here: moving and own."))
                .isVisible();
        assertThat(field(page, "Price sensitivity")).hasValue("22.5");

        enter(page, "Chance to leave", "100");
        assertThat(field(page, "Chance to leave")).hasAttribute("aria-invalid", "true");
        enter(page, "Chance to leave", "20");
        enter(page, "Price sensitivity", "45");
        page.waitForURL("**kappa=0.125&leaving=0.2*");
        page.reload();
        String tried = adviceOn(id, new Assumptions(null, 0.2, 0.125, null)).sentence();
        assertThat(tried).isNotEqualTo(adviceOn(id, Assumptions.AS_SAVED).sentence());
        assertThat(sentence(page)).hasText(tried);
        assertThat(page.getByText("Unsaved assumptions")).isVisible();
        assertThat(page.locator(".advice-summary")).containsText(Pattern.compile("worth €45.* 20% leave"));

        button(page, "Save these assumptions").click();
        assertThat(page.locator(".standing")).containsText("Version 2");
        assertThat(sentence(page)).hasText(tried);
        assertThat(page.getByText("Unsaved assumptions")).hasCount(0);
        assertThat(scenarios.open(owner, id).scenario().leaving()).isEqualTo(0.2);
    }

    @Test
    void theFormsAreComparedOnTheLinkAndOneBecomesTheProposal() {
        long id = store(TOWN.replace("\"capacityRatio\": 0.8", "\"link\": {\"rate\": 900}"));
        Page page = open(owner, "scenarios/" + id + "/advice");
        assertThat(page.getByText("Holds on the link")).isVisible();
        assertThat(row(page, "Load at the 95th percentile")).containsText("Mbit/s");

        turnTo(page, "Which form serves best?");
        page.locator(".advice-forms").waitFor();
        assertThat(page.locator(".advice-forms tbody tr")).hasCount(5);
        assertThat(page.getByText("does not move traffic into free hours")).isVisible();
        look(page, "advice-forms");

        button(page, "Propose: Free nights").click();
        assertThat(page.locator(".standing")).containsText("Version 2");
        assertThat(scenarios
                        .open(owner, id)
                        .scenario()
                        .proposedPolicies()
                        .get(0)
                        .freeHours())
                .contains(5, 6);
        assertThat(page.locator(".price-card.offered").first()).containsText("; free 0");
        screenshot(page, "advice-free-nights");

        turnTo(page, "Try your own");
        enter(page, "Home price", "41");
        page.waitForURL(Pattern.compile("own=41_[0-9._]+f"));
        screenshot(page, "advice-try-policy");
        button(page, "Use one monthly cap").first().click();
        page.waitForURL(Pattern.compile("own=41_[0-9._]+(,|%2C)"));
    }

    @Test
    void whatIsMissingOrImpossibleLeadsToItsField() {
        long greedy = store(TOWN.replace("\"kappa\"", "\"goal\": {\"revenue\": 3}, \"kappa\""));
        Page page = open(owner, "scenarios/" + greedy + "/advice");
        assertThat(sentence(page)).containsText("No menu that fits the monthly volume keeps 300% of today's revenue.");
        assertAccessible(page);
        screenshot(page, "advice-impossible");
        button(page, "Try it now").click();
        assertThat(page.getByText("Meets the revenue goal")).isVisible();
        button(page, "Back to the saved ones").click();
        followsTo(page, "Least revenue", "goal.revenue");
        page.goBack();
        followsTo(page, "Tier 1 lowest price", "tiers[0].minPrice");

        long bare = store("""
                {"units": "real", "capacity": 100, "subscribers": [{"demand": 30}, {"demand": 100}],
                 "tiers": [{"name": "Only", "price": 0}]}""");
        Browsers.follow(page, "scenarios/" + bare);
        page.waitForURL("**/market");
        Browsers.follow(page, "scenarios/" + bare + "/advice");
        assertThat(page.getByText("Enter each tier's price.")).isVisible();
        screenshot(page, "advice-missing");
        followsTo(page, "Tier 1 price", "tiers[0].price");
        page.goBack();
        followsTo(page, "Tier 1 cap today", "tiers[0].today.threshold");
    }

    private static void followsTo(Page page, String label, String path) {
        page.locator(".advice-notices").getByText("Go to “" + label + "”").click();
        assertThat(page.locator("[data-field='" + path + "'] input")).isFocused();
        // The router adds its history entry only after the field is drawn, and Back before that is dropped.
        page.waitForURL(url -> url.contains("/market"));
        Browsers.settle(page);
    }

    private long store(String file) {
        return scenarios.create(owner, ScenarioFile.parse(file), "").id();
    }

    private Advice adviceOn(long id, Assumptions assumptions) {
        return AdviceAnalysis.INSTANCE.answer(scenarios.open(owner, id), assumptions, Progress.NONE);
    }

    private static void look(Page page, String name) {
        assertAccessible(page);
        screenshot(page, name);
        screenshot(page, name + "-dark", 1280, 1500, ColorScheme.DARK);
        page.setViewportSize(390, 844);
        assertThat(page.evaluate("[document.documentElement, document.querySelector('.tab-body')]"
                        + ".every(box => box.scrollWidth <= box.clientWidth)"))
                .as("%s fits a phone's width", name)
                .isEqualTo(true);
        page.setViewportSize(1280, 720);
        screenshot(page, name + "-phone", 390, 1900, ColorScheme.LIGHT);
    }

    private static void turnTo(Page page, String title) {
        page.getByRole(AriaRole.TAB).getByText(title).click();
    }

    private static void enter(Page page, String label, String value) {
        field(page, label).fill(value);
        field(page, label).press("Enter");
        Browsers.settle(page);
    }

    private static Locator sentence(Page page) {
        return page.locator(".advice-headline .answer");
    }

    private static Locator row(Page page, String label) {
        return page.locator(".gains li").filter(new Locator.FilterOptions().setHasText(label));
    }
}
