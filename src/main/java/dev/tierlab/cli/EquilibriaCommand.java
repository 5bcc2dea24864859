package dev.tierlab.cli;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.document.AtlasDocument;
import dev.tierlab.analysis.document.SplitDocument;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.equilibria.SplitSearch;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.equilibria.WorkEstimate;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists Nash equilibria, at one split or at all. */
@Command(name = "equilibria", description = "List the Nash equilibria at one split, or at all splits.")
final class EquilibriaCommand extends ScenarioCommand {
    private static final int LONG_SECONDS = 10;

    @Option(
            names = "--split",
            paramLabel = "SHARES",
            description = "Each tier's share of the capacity, as in 0.5,0.5. Without it, all splits are searched.")
    @Nullable
    String shares;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "List at most so many (default: 10000; 0 for all). Counts and statistics cover them all.")
    int limit = SearchOptions.DEFAULTS.limit();

    @Option(
            names = "--step",
            paramLabel = "SHARE",
            description = "The distance between the splits of the grid, as in 0.05.")
    double step = SearchOptions.DEFAULTS.step();

    @Option(
            names = "--effort",
            paramLabel = "TIMES",
            description =
                    "Scale the work allowed before a full search gives way to sampling (default: 1, a few minutes).")
    double effort = 1;

    @Option(
            names = "--revenue-floor",
            paramLabel = "SHARE",
            description = "Choose among the splits that earn at least this share of today's revenue, as in 0.96.")
    double revenueFloor;

    @Option(
            names = "--exhaustive",
            description = "Refuse a market that is too large to search in full, instead of sampling it.")
    boolean exhaustive;

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    EquilibriaCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(ResolvedScenario input) throws IOException {

        SearchOptions options = options();
        if (shares == null) {
            searchAll(input, new AtlasAnalysis.Request(options.step(), options.limit(), options.maxWork()));
        } else if (parsed().hasMatchedOption("--step")) {
            throw new InvalidInputException("--step", "is for all splits. Leave out either it or --split.");
        } else if (parsed().hasMatchedOption("--revenue-floor")) {
            throw new InvalidInputException("--revenue-floor", "is for all splits. Leave out either it or --split.");
        } else {
            searchOne(
                    input,
                    new SplitAnalysis.Request(split(shares, input.market()), options.limit(), options.maxWork()));
        }
    }

    private SearchOptions options() {

        SearchOptions limited = flag("--limit", () -> SearchOptions.DEFAULTS.withLimit(limit));
        SearchOptions stepped = flag("--step", () -> limited.withStep(step));
        return flag(
                "--effort",
                () -> stepped.withMaxWork(InvalidInputException.requirePositive("effort", effort) * stepped.maxWork()));
    }

    private void searchOne(ResolvedScenario input, SplitAnalysis.Request request) throws IOException {
        Market market = input.market();
        Progress progress = terminal.progress();
        SplitSearch search = SplitAnalysis.INSTANCE.prepare(input, request, progress);
        announce(search.estimate(), market);
        DetailedSplit found = search.runInDetail(progress);
        SplitResult result = found.result();
        SplitSummary summary = result.summary();
        check(summary.coverage(), summary.describe(), market);
        warnIfCapped(result.equilibria().size(), summary.count());
        if (json) {
            terminal.json(SplitDocument.of(found));
        } else {
            new EquilibriaText(terminal, input).print(found);
        }
    }

    private void searchAll(ResolvedScenario input, AtlasAnalysis.Request request) throws IOException {
        Market market = input.market();
        RevenueFloor floor =
                flag("--revenue-floor", () -> RevenueFloor.none(input).at(revenueFloor));
        announce(AtlasAnalysis.INSTANCE.estimate(input, request), market);
        DetailedAtlas free = AtlasAnalysis.INSTANCE.answer(input, request, terminal.progress());
        DetailedAtlas held = floor.hold(free);
        Atlas atlas = held.atlas();
        if (json && atlas.best().size() < free.atlas().best().size()) {
            terminal.tell(floor.outOfReach(held, Criterion.WORST_CASE));
        }
        check(atlas.coverage(), atlas.describe(), market);
        if (atlas.exactIntervals()) {
            warnIfCapped(atlas.intervals().size(), atlas.count());
        }
        if (json) {
            terminal.json(AtlasDocument.of(held));
        } else {
            new EquilibriaText(terminal, input).print(held, floor);
        }
    }

    /** Says at once what would otherwise be learnt only after a long wait. */
    private void announce(WorkEstimate estimate, Market market) {
        if (exhaustive) {
            requireExhaustive(estimate.coverage(), market);
        }
        if (estimate.coverage() != Coverage.EXHAUSTIVE) {
            terminal.tell(tooLarge(market) + ", so the answer will be " + Formats.slug(estimate.coverage())
                    + (market.planRule() == PlanRule.BALANCED ? ", inside proven bounds." : "."));
        }
        if (estimate.seconds() >= LONG_SECONDS) {
            terminal.tell("This will take very roughly " + Formats.number(estimate.seconds(), 1) + " seconds.");
        }
    }

    private static String tooLarge(Market market) {
        return "A full search of " + Formats.count(market.size(), "subscriber") + " on "
                + Formats.count(market.tierCount(), "tier") + " is too large to finish";
    }

    /** The tables say this themselves, but JSON goes to a script and leaves its user untold. */
    private void check(Coverage coverage, String description, Market market) {
        if (exhaustive) {
            requireExhaustive(coverage, market);
        }
        if (json && coverage != Coverage.EXHAUSTIVE) {
            terminal.tell(description);
        }
    }

    private void warnIfCapped(int listed, BigInteger count) {
        if ((limit == 0 || listed < limit) && BigInteger.valueOf(listed).compareTo(count) < 0) {
            terminal.tell(
                    "The list stops at " + Formats.count(listed)
                            + ", the most that is kept for a market of this size. The count and the statistics cover them all.");
        }
    }

    private static void requireExhaustive(Coverage coverage, Market market) {
        if (coverage != Coverage.EXHAUSTIVE) {
            throw new InvalidInputException(
                    "--exhaustive",
                    tooLarge(market) + ". Use fewer subscribers, raise --effort, or leave this flag out to sample.");
        }
    }
}
