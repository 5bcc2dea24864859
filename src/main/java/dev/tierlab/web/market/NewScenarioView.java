package dev.tierlab.web.market;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.tierlab.analysis.advice.PriceSensitivity;
import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.analysis.start.SellableDefaults;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.team.account.CurrentAccount;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.web.page.ScenarioTab;
import dev.tierlab.web.page.View;
import dev.tierlab.web.parts.Ui;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;

/** The form for a scenario that is not stored yet, filled with a market that works as it stands. */
@Route("scenarios/new")
@PageTitle("New scenario · TierLab")
@PermitAll
public final class NewScenarioView extends Div {
    private static final long serialVersionUID = 1L;

    private static final Scenario TEMPLATE = Scenario.builder("New scenario")
            .units(Units.REAL)
            .subscriberSource(
                    new Distribution(Distribution.Shape.LOGNORMAL, 1_000, Map.of("median", 400.0, "sigma", 0.8), null))
            .capacity(Capacity.ratio(0.8))
            .kappa(PriceSensitivity.SUGGESTED_KAPPA)
            .set(ScenarioFields.REVENUE_GOAL, 1.0)
            .tiers(List.of(new TierOffer("Basic", 40), new TierOffer("Premium", 70)))
            .build();

    NewScenarioView(CurrentAccount current, ScenarioService scenarios, Drafts drafts) {
        MarketForm form = new MarketForm(drafts, new Drafts.Key(current.get().id(), 0, 0, false), TEMPLATE, null);
        form.addToBar(Ui.primaryButton(
                "Create scenario",
                () -> form.submit(typed -> {
                    Scenario scenario = SellableDefaults.addedTo(typed);
                    long id = scenarios.create(current.get(), scenario, "").id();
                    View.of(id, TodaysPlans.areKnown(scenario) ? ScenarioTab.ADVICE : "plan")
                            .open();
                })));
        addClassNames("page", "new-scenario");
        add(
                Ui.pageHead("New scenario"),
                Ui.text(
                        "muted",
                        "In GB and Mbit/s, a lowest speed, cap step or speed step that you leave empty is set to a round"
                                + " value that suits the subscribers."),
                form);
    }
}
