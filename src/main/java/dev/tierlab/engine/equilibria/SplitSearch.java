package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import org.jspecify.annotations.Nullable;

/** The search at one split, sized but not yet run: in full if that fits the work allowed, and otherwise by sampling. */
public final class SplitSearch {
    private static final int MAX_STARTS = 1_000;
    private static final double SAMPLING_SHARE = 0.02;

    /** The rest of the progress goes to the best assignment of all. */
    private static final double SEARCH_SHARE = 0.9;
    /** Its proof may always take this much, or else a few times the work of the equilibria. */
    private static final double PROOF_WORK = 1e8;

    private static final double PROOF_FACTOR = 4;

    private final Market market;
    private final SearchOptions options;
    private final PreparedMarket prepared;
    private final SplitPlan plan;

    SplitSearch(Market market, Split split, SearchOptions options, Progress progress) {
        this.market = market;
        split.requireTiers(market.tierCount());
        this.options = options;
        progress.report(0, "Ruling out assignments");
        prepared = PreparedMarket.of(market);
        plan = new SplitPlan(prepared, split, options.maxWork(), options.maxWork(), progress);
    }

    /** What {@link #run} would do and cost. */
    public WorkEstimate estimate() {
        return plan.exhaustive()
                .map(search -> new WorkEstimate(Coverage.EXHAUSTIVE, search.work() / SEARCH_SHARE))
                .orElseGet(() -> plan.sampleEstimate(sampling()));
    }

    /** See {@link Equilibria#at}. */
    public SplitResult run(Progress progress) {
        return runInDetail(progress).result();
    }

    /** The same search, with what its equilibria earn and the proven {@link Bounds}. */
    public DetailedSplit runInDetail(Progress progress) {
        Findings findings = plan.run(sampling(), options.listed(market), new ProgressRange(progress, 0, SEARCH_SHARE));
        Coverage coverage = findings.summary().coverage();
        if (coverage == Coverage.CUT_SHORT || coverage == Coverage.ESTIMATED) {
            return result(findings, null);
        }
        Optimum optimum =
                OptimumSearch.find(prepared, findings, proofWork(), new ProgressRange(progress, SEARCH_SHARE, 1));
        return result(findings, optimum);
    }

    private static DetailedSplit result(Findings findings, @Nullable Optimum optimum) {
        return new DetailedSplit(
                new SplitResult(findings.summary(), findings.equilibria(), optimum),
                findings.revenue(),
                findings.bounds());
    }

    private double proofWork() {
        double search = plan.exhaustive().map(ExhaustiveSearch::work).orElse(0.0);
        return Math.min(options.maxWork(), Math.max(PROOF_WORK, PROOF_FACTOR * search));
    }

    private Sampling sampling() {
        return Sampling.of(market, options.seed(), SAMPLING_SHARE * options.maxWork(), MAX_STARTS);
    }
}
