package dev.tierlab.web.advice;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.advice.MenuDraft;
import dev.tierlab.analysis.advice.MenuDraft.DraftTier;
import dev.tierlab.analysis.advice.MenuParameter;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.web.parts.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edits the menu on show. Any edit makes it a menu of one's own, whose effect follows at once. */
final class TryPage extends AdvicePage {
    private static final long serialVersionUID = 1L;

    private final Scenario scenario;
    private final AdviceAddress address;
    private final Div grid = Ui.box("price-cards editing");
    private final Div heading = new Div();
    private final Div gains = new Div();
    private final Button addTier = Ui.quietButton("Add a tier", this::addTier);
    private final List<TierEditor> editors = new ArrayList<>();

    /** What the fields hold, which may be ahead of what has been judged. */
    private MenuDraft draft = new MenuDraft(List.of());

    private @Nullable ShownMenu shown;

    TryPage(Scenario scenario, AdviceAddress address) {
        this.scenario = scenario;
        this.address = address;
        Button restart = Ui.quietButton(
                "Start from today's menu",
                () -> replace(Objects.requireNonNull(shown).advice().today().draft()));
        Span rules = Ui.text(
                "muted",
                "An empty cap is unlimited. An added tier starts as a copy of the last, with no members. "
                        + MenuDraft.WITHDRAWAL_RULE);
        add(Ui.box("advice-columns", Ui.box("stack", grid, Ui.box("row", addTier, restart), rules), gains));
    }

    @Override
    void show(ShownMenu menu) {
        shown = menu;
        if (!menu.draft().equals(draft) && !isBeingTyped(menu)) {
            layOut(menu.draft());
        }
        fill(heading, PriceCards.heading(menu));
        menu.cards().forEach(card -> editors.get(card.tier()).show(card));
        fill(gains, GainsAndCosts.of(menu, scenario));
    }

    /** A judged menu can differ from the typed one in its last digits, and the fields must then be left alone. */
    private boolean isBeingTyped(ShownMenu menu) {
        return menu.source() == MenuSource.OWN
                && draft.equals(address.menus(menu.advice()).get(MenuSource.OWN));
    }

    private void layOut(MenuDraft menu) {
        ShownMenu around = Objects.requireNonNull(shown);
        draft = menu;
        editors.clear();
        fill(grid, PriceCards.todaysHeading(around), heading);
        for (int index = 0; index < menu.tiers().size(); index++) {
            int tier = index;
            TierEditor editor = new TierEditor(tier, menu.tiers().get(tier), around, action(tier), edited -> {
                draft = draft.with(tier, edited);
                address.show(MenuSource.OWN, draft);
            });
            editors.add(editor);
            grid.add(PriceCards.today(tier, around), editor);
        }
        addTier.setEnabled(menu.tiers().size() < Market.MAX_TIERS);
    }

    private Button action(int tier) {
        if (draft.tiers().get(tier).withdrawn()) {
            return Ui.quietButton("Bring back", () -> setWithdrawn(tier, false));
        }
        Button action = tier < scenario.tiers().size()
                ? Ui.quietButton("Withdraw", () -> setWithdrawn(tier, true))
                : Ui.quietButton("Remove", () -> remove(tier));
        action.setEnabled(
                draft.tiers().stream().filter(each -> !each.withdrawn()).count() > 1);
        return action;
    }

    private void setWithdrawn(int tier, boolean withdrawn) {
        replace(draft.with(tier, draft.tiers().get(tier).withWithdrawn(withdrawn)));
        editors.get(tier).focusAction();
    }

    private void addTier() {
        List<DraftTier> tiers = draft.tiers();
        replace(draft.adding(placedAt(tiers.size(), tiers.get(tiers.size() - 1).withWithdrawn(false))));
        editors.get(tiers.size()).focusPrice();
    }

    private void remove(int tier) {
        List<DraftTier> kept = new ArrayList<>(draft.tiers());
        kept.remove(tier);
        replace(new MenuDraft(IntStream.range(0, kept.size())
                .mapToObj(place -> placedAt(place, kept.get(place)))
                .toList()));
        addTier.focus();
    }

    private DraftTier placedAt(int place, DraftTier tier) {
        return tier.withName(MenuParameter.name(scenario, place));
    }

    private void replace(MenuDraft menu) {
        layOut(menu);
        address.show(MenuSource.OWN, menu);
    }
}
