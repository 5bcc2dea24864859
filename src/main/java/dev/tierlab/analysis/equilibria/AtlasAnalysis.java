package dev.tierlab.analysis.equilibria;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.Work;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.equilibria.WorkEstimate;
import dev.tierlab.engine.market.Market;
import org.jspecify.annotations.Nullable;

/** The equilibria at all splits. */
public final class AtlasAnalysis extends Analysis<AtlasAnalysis.Request, DetailedAtlas> {
    public static final AtlasAnalysis INSTANCE = new AtlasAnalysis();

    /**
     * The grid's step, how many intervals to list and the work allowed (null for the usual), as in {@link SearchOptions}.
     *
     * @param renewed true to pass over a result that release 1.0.0 stored, which has no revenue; otherwise null
     */
    public record Request(
            double step,
            int limit,
            @Nullable Double maxWork,
            @Nullable Boolean renewed) {
        public Request(double step, int limit, @Nullable Double maxWork) {
            this(step, limit, maxWork, null);
        }

        public Request renew() {
            return new Request(step, limit, maxWork, true);
        }

        /** What the Equilibria tab asks for, so that others can share its stored result. */
        public static Request usual(Market market, double step) {
            return new Request(step, Searches.usualLimit(market), null);
        }

        private SearchOptions options(ResolvedScenario input) {
            return Searches.options(input, limit, maxWork).withStep(step);
        }
    }

    private AtlasAnalysis() {
        super("equilibria-atlas", 2, Request.class, StoredSearches.ATLAS);
    }

    @Override
    public ResultAddress address(Request request) {
        return ResultAddress.tab(Searches.TAB).with("step", request.step() == 0 ? null : request.step());
    }

    @Override
    public void requireAnswerable(ResolvedScenario input, Request request) {
        super.requireAnswerable(input, request);
        request.options(input).requireStepFits(input.market().tierCount());
    }

    @Override
    public boolean isSmall(ResolvedScenario input, Request request) {
        return request.step() == 0 && Searches.isSmall(input.market());
    }

    @Override
    public String title(Request request) {
        return "Equilibria at every split";
    }

    @Override
    public DetailedAtlas compute(ResolvedScenario input, Request request, Work<DetailedAtlas> work) {
        return Equilibria.atlasInDetail(input.market(), request.options(input), work);
    }

    public WorkEstimate estimate(ResolvedScenario input, Request request) {
        return Equilibria.estimateAtlas(input.market(), request.options(input));
    }

    @Override
    public long workingBytes(ResolvedScenario input, Request request) {
        return Searches.workingBytes(input.market(), request.limit());
    }
}
