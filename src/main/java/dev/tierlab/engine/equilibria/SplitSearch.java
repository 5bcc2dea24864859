package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import java.util.Optional;

/** The search at one split: in full if that fits the work allowed, and otherwise by sampling. */
final class SplitSearch {
    private static final int MAX_STARTS = 1_000;
    private static final double SAMPLING_SHARE = 0.05;

    /** The proof of the optimum may always take this much, or else a few times the work of the equilibria. */
    private static final double PROOF_WORK = 1e8;

    private static final double PROOF_FACTOR = 4;

    private final Market market;
    private final Split split;
    private final SearchOptions options;
    private final Optional<FullSearch> full;
    private final Optional<FullSearch.Prepared> prepared;

    SplitSearch(Market market, Split split, SearchOptions options, Progress progress) {
        this.market = market;
        this.split = split.requireTiers(market.tierCount());
        this.options = options;
        progress.report(0, "Ruling out assignments");
        full = FullSearch.of(market);
        prepared = full.flatMap(search -> search.prepare(split, options.maxWork(), progress));
    }

    WorkEstimate estimate() {
        return prepared.map(search -> new WorkEstimate(Coverage.EXHAUSTIVE, search.work() * (canPrune() ? 2 : 1)))
                .orElseGet(() -> sampling().estimate());
    }

    SplitResult run(Progress progress) {
        int listed = options.listed(market);
        double share = canPrune() && prepared.isPresent() ? 0.5 : 0.95;
        Progress searching = new Stage(progress, 0, share);
        Findings findings = prepared.map(search -> search.run(listed, searching))
                .orElseGet(() -> sampling().run(split, listed, searching));
        Coverage coverage = findings.summary().coverage();
        if (coverage == Coverage.CUT_SHORT || coverage == Coverage.ESTIMATED) {
            return new SplitResult(findings.summary(), findings.equilibria(), null);
        }
        double proofWork = Math.min(
                options.maxWork(),
                Math.max(
                        PROOF_WORK,
                        PROOF_FACTOR * prepared.map(FullSearch.Prepared::work).orElse(0.0)));
        FullSearch prover = prepared.isPresent() ? full.orElseThrow() : null;
        Optimum optimum = OptimumSearch.find(market, findings, prover, proofWork, new Stage(progress, share, 1));
        return new SplitResult(findings.summary(), findings.equilibria(), optimum);
    }

    /** Without pruning, the plan tables are nearly all the work, and the optimum reuses them. */
    private boolean canPrune() {
        return market.planRule() == PlanRule.BALANCED;
    }

    private Sampling sampling() {
        return new Sampling(market, options.seed(), SAMPLING_SHARE * options.maxWork(), MAX_STARTS);
    }
}
