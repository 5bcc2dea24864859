package dev.tierlab.web.game;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.game.Snapshot;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.stream.IntStream;

/** Each tier's plan, capacity, members and revenue at a step. The cards stay, so that their bars can slide. */
final class TierCards extends Div {
    private static final long serialVersionUID = 1L;

    private final PlanFormat format;
    private final Money money;
    private final List<Card> cards;

    TierCards(ResolvedScenario input) {
        this.format = PlanFormat.of(input);
        this.money = new Money(input.scenario().currency());
        this.cards = IntStream.range(0, input.scenario().tiers().size())
                .mapToObj(tier ->
                        new Card(tier, input.scenario().tiers().get(tier).name()))
                .toList();
        addClassName("game-tiers");
        getElement().setAttribute("role", "group").setAttribute("aria-label", "Tiers");
        cards.forEach(this::add);
    }

    void show(Snapshot snapshot) {
        Split split = snapshot.offer().split();
        cards.forEach(card -> card.show(snapshot, split));
    }

    private final class Card extends Div {
        private static final long serialVersionUID = 1L;

        private final int tier;
        private final Span share = new Span();
        private final Span plan = Ui.text("game-figure", "");
        private final Span capacity = Ui.text("game-capacity", "");
        private final Span members = Ui.text("game-figure", "");
        private final Span newcomers = Ui.text("game-change", "");
        private final Span revenue = Ui.text("game-figure", "");

        Card(int tier, String name) {
            this.tier = tier;
            addClassNames("card", "game-tier", "tier-" + tier);
            add(
                    Ui.box("game-tier-line", Ui.tier(tier, name), Ui.box("muted", share, capacity)),
                    Ui.box("game-tier-line", labelled("Cap", plan)),
                    Ui.box("game-tier-line", labelled("Members", members, newcomers), labelled("Revenue", revenue)));
        }

        void show(Snapshot snapshot, Split split) {
            TierState state = snapshot.offer().tiers().get(tier);
            int change = snapshot.netArrivals(tier);
            share.setText(Formats.percent(split.share(tier)) + " of capacity");
            String amount = format.units().data(state.capacity());
            capacity.setText(" (" + amount + ")");
            share.setTitle(amount);
            plan.setText(PlanFormat.whyNoPlan(state).isPresent() ? "–" : format.plan(state.plan()));
            members.setText(Formats.count(state.members()));
            newcomers.setText(change == 0 ? "" : (change > 0 ? " +" : " −") + Formats.count(Math.abs(change)));
            revenue.setText(money.amount(snapshot.revenue(tier)));
            getStyle().set("--share", 100 * split.share(tier) + "%");
        }

        private static Span labelled(String label, Span... figures) {
            Span line = new Span(Ui.text("muted", label), new Text(" "));
            line.add(figures);
            return line;
        }
    }
}
