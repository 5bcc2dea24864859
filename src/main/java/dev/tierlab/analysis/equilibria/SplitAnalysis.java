package dev.tierlab.analysis.equilibria;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.Work;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.SplitSearch;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import org.jspecify.annotations.Nullable;

/** The equilibria at one split. */
public final class SplitAnalysis extends Analysis<SplitAnalysis.Request, DetailedSplit> {
    public static final SplitAnalysis INSTANCE = new SplitAnalysis();

    /** A split, how many equilibria to list and the work allowed (null for the usual), as in {@link SearchOptions}. */
    public record Request(Split split, int limit, @Nullable Double maxWork) {
        /** What the Equilibria tab asks for, so that others can share its stored result. */
        public static Request usual(Market market, Split split) {
            return new Request(split, Searches.usualLimit(market), null);
        }
    }

    private SplitAnalysis() {
        super("equilibria-at-split", 1, Request.class, StoredSearches.SPLIT);
    }

    @Override
    public ResultAddress address(Request request) {
        return ResultAddress.tab(Searches.TAB).with("split", request.split());
    }

    @Override
    public boolean isSmall(ResolvedScenario input, Request request) {
        return Searches.isSmall(input.market());
    }

    @Override
    public String title(Request request) {
        return "Equilibria at " + Splits.brief(request.split());
    }

    @Override
    public DetailedSplit compute(ResolvedScenario input, Request request, Work<DetailedSplit> work) {
        return prepare(input, request, work).runInDetail(work);
    }

    /** The first step of {@link #compute}, for a caller who wants the estimate before it runs the search. */
    public SplitSearch prepare(ResolvedScenario input, Request request, Progress progress) {
        return Equilibria.prepareAt(
                input.market(), request.split(), Searches.options(input, request.limit(), request.maxWork()), progress);
    }

    @Override
    public long workingBytes(ResolvedScenario input, Request request) {
        return Searches.workingBytes(input.market(), request.limit());
    }
}
