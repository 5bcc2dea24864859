package dev.tierlab.web.game;

import com.vaadin.flow.component.Composite;
import dev.tierlab.analysis.game.RegretScatter;
import dev.tierlab.analysis.game.SubscriberPlots;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.page.Workspace;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The subscribers by demand, in a row for each tier or by their regret, with the tiers' caps. */
final class SubscriberChart extends Composite<Chart> {
    private static final long serialVersionUID = 1L;

    private enum Picture {
        TIERS,
        REGRET
    }

    private final Scenario scenario;
    private final DemandScale scale;
    private final Chooser<Picture> chooser;
    private @Nullable SubscriberPlots plots;
    private boolean binned;
    private double highestRegret;

    SubscriberChart(Workspace workspace, DemandScale scale, IntConsumer onPick) {
        this.scenario = workspace.scenario();
        this.scale = scale;
        this.chooser = new Chooser<>(
                workspace.view(), "picture", "The chart of subscribers", List.of(Picture.values()), this::draw);
        getContent().addControls(chooser);
        getContent().onClick(point -> subscriberAt(point).ifPresent(onPick));
    }

    @Override
    protected Chart initContent() {
        return new Chart("Subscribers and caps");
    }

    /** The regret axis only ever grows, so that it holds still during playback. */
    void makeRoomFor(double regret) {
        highestRegret = Math.max(highestRegret, regret);
    }

    void refitRegretAxis() {
        highestRegret = 0;
    }

    void show(StepDisplay display) {
        RegretScatter scatter = display.scatter();
        StepDisplay.Followed followed = display.following();
        makeRoomFor(scatter.highestRegret());
        binned = scatter.binned();
        plots = new SubscriberPlots(
                scenario,
                scale,
                display.snapshot(),
                scatter,
                display.before(),
                followed == null ? OptionalInt.empty() : OptionalInt.of(followed.subscriber()));
        draw();
    }

    private void draw() {
        SubscriberPlots shown = plots;
        if (shown == null) {
            return;
        }
        String inBins = binned ? ", in bins" : "";
        if (chooser.chosen() == Picture.TIERS) {
            getContent().setHeading("Subscribers and caps" + inBins);
            getContent().show(shown.byTier(), shown.table());
        } else {
            getContent().setHeading("Regret against demand" + inBins);
            getContent().show(shown.byRegret(highestRegret), shown.table());
        }
    }

    private OptionalInt subscriberAt(Chart.Point point) {
        if (plots == null) {
            return OptionalInt.empty();
        }
        return chooser.chosen() == Picture.TIERS
                ? plots.subscriberInRow(point.x(), point.y())
                : plots.subscriberAtRegret(point.x(), point.y());
    }
}
