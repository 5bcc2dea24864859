package dev.tierlab.analysis.report;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.compare.TierTerms;
import dev.tierlab.analysis.market.MarketProfile;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The parts that every report has. */
public record ReportBody(ResolvedScenario input, Report report, ReportPage page) {
    private static final int BINS = 40;

    /** The heaviest few would squeeze everyone else into the first bar. */
    private static final double SHARE_DRAWN = 0.99;

    /** Names the version that is reported on, and the person whom the report is made for. */
    public void writeTitle(int version, String author, Instant savedAt, String note, String reader) {
        page.element("h1", "", input.scenario().name());
        page.element(
                "p",
                "muted",
                "Version " + version + ", seed " + input.scenario().seed() + ". Saved by " + author
                        + " on " + LocalDate.ofInstant(savedAt, ZoneOffset.UTC)
                        + (note.isBlank() ? "." : ": " + note));
        String release =
                Objects.requireNonNullElse(ReportBody.class.getPackage().getImplementationVersion(), "");
        page.element(
                "p",
                "muted",
                ("Made with TierLab " + release).strip() + " for " + reader + " on " + LocalDate.now(ZoneOffset.UTC)
                        + ".");
    }

    /** The rest of the first page, ending with what others have said of the menu. */
    public void writeOpening(String signOff) {
        chapters().writeOpening();
        page.element("p", "standing", signOff);
        page.endPage();
    }

    public void writeDetails() {
        if (PolicySheet.whyNone(report.outcome(), input.scenario()).isEmpty()) {
            page.heading("For the network");
            page.table(PolicySheet.of(report.outcome(), input.scenario()).forPage());
            page.element("p", "muted", PolicySheet.KEY);
        }
        chapters().writeDetails();
        page.heading("Demand");
        writeDemand();
    }

    public void writeInputs() {
        page.heading("Inputs");
        if (!input.scenario().description().isBlank()) {
            page.paragraph(input.scenario().description());
        }
        page.table(Inputs.of(input));
    }

    public void writeMethod() {
        Market market = input.market();
        page.heading("Method");
        page.paragraph(
                "A plan is a data cap and the speed after it. A slowed subscriber's regret is the share of speed lost to the power "
                        + Formats.exact(market.exponents().speed())
                        + ", times the share of the cycle spent slowed to the power "
                        + Formats.exact(market.exponents().time())
                        + ". Paying adds " + Formats.exact(market.priceSensitivity())
                        + " times the tier's price as a share of the highest price.");
        chapters().writeMethod();
    }

    private Chapters chapters() {
        MenuReport menu = report.menu();
        return menu != null
                ? new MenuChapters(input, menu, page)
                : new GameChapters(input, Objects.requireNonNull(report.game()), page);
    }

    private void writeDemand() {
        Population population = input.market().population();
        Units units = input.units();
        DoubleUnaryOperator quantile = share ->
                population.demand(population.byDemand(Math.max(0, (int) Math.ceil(share * population.size()) - 1)));
        double top = quantile.applyAsDouble(SHARE_DRAWN);
        double width = (top > 0 ? top : 1) / BINS;
        int[] counts = new int[BINS];
        IntStream.range(0, population.size())
                .mapToDouble(population::demand)
                .filter(demand -> demand <= top)
                .forEach(demand -> counts[Math.min(BINS - 1, (int) (demand / width))]++);
        int beyond = population.size() - IntStream.of(counts).sum();
        page.paragraph("Demand from " + Formats.count(population.size(), "subscriber") + " is "
                + units.data(population.totalDemand()) + " a cycle, against a capacity of "
                + units.data(input.market().capacity()) + ". The median is "
                + units.data(MarketProfile.median(population))
                + " and the greatest "
                + units.data(quantile.applyAsDouble(1)) + "."
                + (beyond == 0 ? "" : " The chart leaves out the heaviest " + Formats.count(beyond) + "."));
        Series bars = Series.bars(
                "Subscribers",
                IntStream.range(0, BINS).mapToDouble(bin -> (bin + 0.5) * width).toArray(),
                IntStream.of(counts).asDoubleStream().toArray(),
                0.92 * width);
        Plot chart = new Plot(Axis.of(units.dataTitle("Demand")).from(0), Axis.of("Subscribers", Axis.Scale.WHOLE))
                .add(bars.tone(Series.Tone.NEUTRAL).withoutLegend());
        for (TierTerms tier : report.outcome().terms(input.scenario())) {
            if (tier.policy().isPlain() && !tier.policy().isUnlimited()) {
                double cap = tier.policy().nearestPlan().threshold();
                chart.markX(cap, tier.name() + ": " + units.data(cap));
            }
        }
        page.chart("Subscribers by demand, and each tier's cap", chart);
    }
}
