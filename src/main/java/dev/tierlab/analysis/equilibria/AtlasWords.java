package dev.tierlab.analysis.equilibria;

import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.scenario.text.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a search of all splits says, in sentences.
 *
 * @param found with its best splits {@linkplain RevenueFloor#hold held} to the floor
 */
public record AtlasWords(Market market, DetailedAtlas found, RevenueFloor floor) {
    /** A difference in regret of less than this share is not worth a word. */
    private static final double CLOSE = 0.02;

    public static String name(Criterion criterion) {
        return switch (criterion) {
            case BEST_CASE -> "Best case";
            case MEAN -> "Mean";
            case WORST_CASE -> "Worst case";
        };
    }

    /** The split to choose, its regret and what it earns. */
    public String recommendation(Criterion criterion) {
        Atlas atlas = found.atlas();
        BestSplit best = atlas.rounded().get(criterion);
        boolean exhaustive = atlas.coverage() == Coverage.EXHAUSTIVE;
        if (best == null && atlas.grid().stream().anyMatch(point -> point.regret() != null)) {
            return floor.outOfReach(found, criterion);
        }
        if (best == null) {
            return exhaustive
                    ? "No equilibrium exists at any split searched: someone always gains by moving."
                    : "No equilibrium was found at any split, though some may exist.";
        }
        String basis = criterion == Criterion.WORST_CASE && found.boundsAt(best.split()) != null
                ? "going by proven bounds"
                : "going by a partial search";
        String opening = (exhaustive || isProvenBest(best, criterion) ? "" : basis + (floor.isSet() ? " and " : ", "))
                + (floor.isSet() ? "keeping " + floor.describe() + ", " : "")
                + "regret is least with ";
        return (Character.toUpperCase(opening.charAt(0)) + opening.substring(1) + shares(best)
                        + ". There " + judged(best, criterion)
                        + (Splits.isBesideAJump(atlas, criterion, best)
                                ? ", but it jumps right beside that split. "
                                : ". ")
                        + floor.earnings(found, best.split(), criterion))
                .strip();
    }

    /** What was searched, and how much the bounds leave open. */
    public String coverage() {
        Atlas atlas = found.atlas();
        List<Bounds> open = atlas.grid().stream()
                .filter(point -> point.coverage() != Coverage.EXHAUSTIVE)
                .map(point -> found.boundsAt(point.split()))
                .filter(Objects::nonNull)
                .toList();
        if (atlas.coverage() == Coverage.EXHAUSTIVE || atlas.coverage() == Coverage.CUT_SHORT) {
            return atlas.describe();
        }
        if (open.isEmpty()) {
            return atlas.describe()
                    + (market.planRule() == PlanRule.OPTIMAL ? " " + BoundsWords.NONE_UNDER_THE_OPTIMAL_RULE : "");
        }
        long close = open.stream()
                .filter(bounds -> bounds.regret().relativeWidth() <= CLOSE)
                .count();
        String within = " within " + Formats.percent(CLOSE);
        String width = close == open.size()
                ? ", all" + within + "."
                : close == 0 ? ", though none is" + within + "." : "," + within + " at " + Formats.count(close) + ".";
        int inFull = atlas.grid().size() - open.size();
        String others = inFull == 0 ? "every split" : "the other " + Formats.count(open.size());
        String searched = atlas.coverage() == Coverage.ESTIMATED || inFull == 0
                ? atlas.describe()
                : Formats.count(inFull) + " of " + Formats.count(atlas.grid().size(), "split")
                        + " were searched in full.";
        return searched + " Regret has proven bounds at "
                + (atlas.coverage() == Coverage.ESTIMATED ? "every split" : others) + width;
    }

    /** Where a loose bound, and not the equilibria found, is what keeps another split from being the safest. */
    public Optional<String> saferBySamples() {
        BestSplit safest = found.atlas().best().get(Criterion.WORST_CASE);
        if (safest == null || found.bounds().isEmpty()) {
            return Optional.empty();
        }
        return found.atlas().grid().stream()
                .filter(point -> point.regret() != null && floor.admits(found, point.split(), Criterion.WORST_CASE))
                .min(Comparator.comparingDouble(AtlasWords::worstFound))
                .filter(point -> worstFound(point) < safest.regret() * (1 - CLOSE))
                .map(point -> Splits.brief(point.split()) + " may be safer still. The worst found there has "
                        + regret(worstFound(point)) + ", but all that is proven is at most "
                        + regret(BoundsWords.roundedUp(
                                Objects.requireNonNull(found.regretAt(point, Criterion.WORST_CASE))))
                        + ".");
    }

    /** Whether the bounds leave no other split of the grid a chance. A floor would need proofs of revenue too. */
    private boolean isProvenBest(BestSplit best, Criterion criterion) {
        Bounds own = found.boundsAt(best.split());
        if (own == null || floor.isSet()) {
            return false;
        }
        double most = isExhaustiveAt(best) ? best.regret() : own.regret().max();
        return found.atlas().grid().stream()
                .filter(point -> !point.split().equals(best.split()))
                .allMatch(point -> {
                    Bounds other = found.boundsAt(point.split());
                    return point.coverage() == Coverage.EXHAUSTIVE
                            ? point.regret() == null || criterion.of(point.regret()) >= most - Market.GAIN_TOLERANCE
                            : other != null && other.regret().min() >= most;
                });
    }

    private boolean isExhaustiveAt(BestSplit best) {
        return found.atlas().coverage() == Coverage.EXHAUSTIVE
                || found.atlas().grid().stream()
                        .anyMatch(
                                point -> point.split().equals(best.split()) && point.coverage() == Coverage.EXHAUSTIVE);
    }

    private String shares(BestSplit best) {
        int sole = best.split().shares().indexOf(1.0);
        if (sole >= 0) {
            return "all the capacity to " + market.tiers().get(sole).name();
        }
        return (found.atlas().exactIntervals()
                        ? Splits.namedExactly(best.split(), market)
                        : Splits.named(best.split(), market))
                + " of the capacity";
    }

    private String judged(BestSplit best, Criterion criterion) {
        boolean all = isExhaustiveAt(best);
        if (criterion == Criterion.WORST_CASE && !all && found.boundsAt(best.split()) != null) {
            return "no equilibrium has a total regret above " + regret(BoundsWords.roundedUp(best.regret()));
        }
        String which = switch (criterion) {
            case BEST_CASE -> "the best equilibrium" + (all ? "" : " found") + " has";
            case MEAN -> "the equilibria average";
            case WORST_CASE -> "the worst equilibrium" + (all ? "" : " found") + " has";
        };
        return which + " a total regret of " + regret(best.regret());
    }

    private static double worstFound(SplitSummary point) {
        return Objects.requireNonNull(point.regret()).max();
    }

    private static String regret(double regret) {
        return Formats.number(regret, 4);
    }
}
