package dev.tierlab.team.analysis;

import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.EquilibriaTables;
import dev.tierlab.analysis.equilibria.EquilibriumTraits;
import dev.tierlab.analysis.equilibria.ShortExplanation;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.GambitFile;
import dev.tierlab.engine.equilibria.Interval;
import dev.tierlab.engine.equilibria.IspReply;
import dev.tierlab.engine.equilibria.SplitSearch;
import dev.tierlab.engine.equilibria.WorkEstimate;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioAccess;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** The work on equilibria that is quick enough to do without a job, for anyone who may view the scenario. */
@Service
public class EquilibriaService {
    /** A search expected to take no more work than this, about a second, is done at once and not stored. */
    private static final double QUICK_WORK = 8e7;

    private final ScenarioAccess access;

    /** The whole search's estimate, and its result if it was quick, or else that of a quick look. */
    public record Attempt(WorkEstimate estimate, DetailedSplit result) {
        /** Whether the whole search is still to do. */
        public boolean isLong() {
            return estimate.work() > QUICK_WORK;
        }
    }

    EquilibriaService(ScenarioAccess access) {
        this.access = access;
    }

    /** Searches a split if that is quick, and otherwise cuts the work down until it is. */
    public Attempt attempt(Account actor, ScenarioVersion version, Split split, Progress progress) {
        SplitAnalysis.Request usual = SplitAnalysis.Request.usual(viewable(actor, version), split);
        SplitSearch search = SplitAnalysis.INSTANCE.prepare(version, usual, progress);
        WorkEstimate estimate = search.estimate();
        if (estimate.work() <= QUICK_WORK) {
            return new Attempt(estimate, search.runInDetail(progress));
        }
        SplitAnalysis.Request quick = new SplitAnalysis.Request(split, usual.limit(), QUICK_WORK);
        return new Attempt(estimate, SplitAnalysis.INSTANCE.answer(version, quick, progress));
    }

    public WorkEstimate estimate(Account actor, ScenarioVersion version, AtlasAnalysis.Request request) {
        access.require(actor, version.scenarioId(), Role.VIEWER);
        return AtlasAnalysis.INSTANCE.estimate(version, request);
    }

    /** Needs two tiers or more. */
    public ShortExplanation explain(
            Account actor,
            ScenarioVersion version,
            Split split,
            Assignment assignment,
            OptionalInt followed,
            Progress progress) {
        Market market = viewable(actor, version);
        return ShortExplanation.of(market, Equilibria.explain(market, split, assignment, progress), followed);
    }

    public IspReply ispReply(
            Account actor, ScenarioVersion version, Split split, Assignment assignment, Progress progress) {
        return Equilibria.explain(viewable(actor, version), split, assignment, progress)
                .ispReply(progress);
    }

    public Map<Assignment, EquilibriumTraits> marks(
            Account actor, ScenarioVersion version, Split split, Collection<Assignment> equilibria, Progress progress) {
        Market market = viewable(actor, version);
        return equilibria.stream()
                .collect(Collectors.toMap(each -> each, each -> EquilibriumTraits.of(market, split, each, progress)));
    }

    /** Those of the assignments on which a game can rest, each with the split that the ISP keeps for it. */
    public Map<Assignment, Split> restPoints(
            Account actor, ScenarioVersion version, List<Interval> intervals, Progress progress) {
        Market market = viewable(actor, version);
        Map<Assignment, Split> points = new HashMap<>();
        intervals.stream().map(Interval::assignment).distinct().forEach(assignment -> {
            Split chosen = Leader.bestOffer(market, assignment, progress).split();
            if (Equilibria.explain(market, chosen, assignment, progress).isEquilibrium()) {
                points.put(assignment, chosen);
            }
        });
        return points;
    }

    public EquilibriaTables tables(Account actor, ScenarioVersion version) {
        access.require(actor, version.scenarioId(), Role.VIEWER);
        return new EquilibriaTables(version);
    }

    public void writeGambit(Account actor, ScenarioVersion version, Split split, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        String title = version.scenario().name() + " at split " + split;
        GambitFile.write(viewable(actor, version), split, title, text, Progress.NONE);
        text.flush();
    }

    private Market viewable(Account actor, ScenarioVersion version) {
        access.require(actor, version.scenarioId(), Role.VIEWER);
        return version.market();
    }
}
