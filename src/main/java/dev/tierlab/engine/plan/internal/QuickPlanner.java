package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Plan;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on a tier's optimal plan several times faster than {@link OptimumSearch} finds it, while its members come
 * and go. It starts from its last answer, and passes over the pieces of the frontier that were lately far behind. For one
 * thread at a time.
 */
public final class QuickPlanner {
    /** Sums of powers cancel. Past this share of the regret, their error leaves the plan to the full search. */
    private static final double MAX_BLUR = 1e-7;

    /** A floor allows for members leaving with this share of the demand beyond capacity. */
    private static final double FLOOR_ALLOWANCE = 0.005;

    /** How many searches pass before a piece that had no useful floor is tried again. */
    private static final int FLOOR_PAUSE = 32;

    private static final PlanRange UNLIMITED = PlanRange.exactly(Plan.UNLIMITED);
    private static final PlanRange NOTHING = PlanRange.exactly(new Plan(0, 0));

    private final QuickLayout layout;
    private final QuickFrontier frontier;
    private final QuickSearch search;
    private final QuickSearch floorSearch;
    private final double blurPerMember;
    private final double seriesSlack;
    private final Floor[] floors;
    private double capacity;
    private int members;

    /** NaN from a reset until it is first needed, and from then on a running sum. */
    private double demand = Double.NaN;

    private CompensatedSum runningDemand = new CompensatedSum();
    private double peakDemand;

    // Counted from the last reset.
    private long searches;
    private int leavers;
    private double leaversDemand;

    /**
     * A floor under a piece's regret. Those who join only add to it, and one who leaves takes at most 1 with it, besides
     * the capacity that it frees, for which the floor allows.
     *
     * @param regret with 1 added for each who had left before
     * @param untilDemand how much demand may have left in all
     * @param retryAt the search from which another floor is worth making
     */
    private record Floor(double regret, double untilDemand, long retryAt) {
        static final Floor NONE = new Floor(0, 0, 0);
    }

    public QuickPlanner(QuickLayout layout, IntPredicate isMember) {
        this.layout = layout;
        frontier = new QuickFrontier(layout);
        search = new QuickSearch(layout, frontier);
        floorSearch = new QuickSearch(layout, frontier);
        floors = new Floor[layout.pieceStarts.length];
        Exponents exponents = layout.exponents;
        double degree = exponents.time() + (layout.downloaders.size() > 0 ? exponents.speed() : 0);
        blurPerMember = Math.scalb(Math.ulp(1.0), (int) Math.max(degree, layout.isPolynomial() ? 0 : 4) + 1);
        // The least regret and its rival may be off in opposite directions.
        seriesSlack = layout.isPolynomial() ? 0 : 2 * SeriesSums.TOLERANCE;
        for (int subscriber = 0; subscriber < layout.roster.population.size(); subscriber++) {
            if (isMember.test(subscriber)) {
                add(subscriber);
            }
        }
        reset(0);
    }

    /** Sets the capacity and forgets all earlier searches, so that what follows depends on the members alone. */
    public void reset(double capacity) {
        this.capacity = capacity / layout.unit;
        search.forget();
        floorSearch.forget();
        Arrays.fill(floors, Floor.NONE);
        demand = Double.NaN;
        searches = 0;
        leavers = 0;
        leaversDemand = 0;
    }

    public void add(int subscriber) {
        change(subscriber, 1);
    }

    public void remove(int subscriber) {
        change(subscriber, -1);
        leavers++;
        leaversDemand += demandOf(subscriber);
    }

    /** Null if only the full search can tell. */
    public @Nullable PlanRange plan() {
        return solve(QuickFrontier.NO_GUEST, 0);
    }

    /** The plan if a subscriber who is not a member joined. Null if only the full search can tell. */
    public @Nullable PlanRange planWith(int guest) {
        return demandOf(guest) > 0 ? solve(guest, demandOf(guest)) : plan();
    }

    private void change(int subscriber, int change) {
        if (demandOf(subscriber) > 0) {
            frontier.toggle(subscriber);
            members += change;
            demand = Double.isNaN(demand) ? demand : runningDemand.add(change * demandOf(subscriber));
            peakDemand = demand > peakDemand ? demand : peakDemand;
        }
    }

    private double demandOf(int subscriber) {
        return layout.roster.population.demand(subscriber) * layout.inverseUnit;
    }

    /** The members' least regret at any capacity, to about 1e-8, relative. NaN if only the full search can tell. */
    public double leastRegret(double otherCapacity) {
        if (!begin(demand(), otherCapacity / layout.unit)) {
            return Double.NaN;
        }
        int first = search.bestPiece();
        search.open(first, QuickFrontier.NO_GUEST);
        for (int piece = 0; piece < floors.length; piece++) {
            if (piece != first) {
                search.open(piece, QuickFrontier.NO_GUEST);
            }
        }
        return succeeded() ? search.least() : Double.NaN;
    }

    private double demand() {
        // A sum that has halved still carries the rounding of all that left it.
        if (!(demand >= peakDemand / 2)) {
            runningDemand = new CompensatedSum();
            demand = runningDemand.add(frontier.demand());
            peakDemand = demand;
        }
        return demand;
    }

    private boolean begin(double total, double available) {
        double slack = OptimumSearch.slack(layout.exponents, total, available);
        search.begin(total - available, 1 + slack + seriesSlack, blur());
        return available > 0 && total > available && slack <= MAX_BLUR;
    }

    private double blur() {
        return blurPerMember * (members + 1);
    }

    private boolean succeeded() {
        return !search.failed() && blur() <= MAX_BLUR * search.least() && Double.isFinite(search.least());
    }

    private @Nullable PlanRange solve(int guest, double guestDemand) {
        double total = demand() + guestDemand;
        if (total <= capacity) {
            return UNLIMITED;
        }
        if (capacity == 0) {
            return NOTHING;
        }
        if (!begin(total, capacity)) {
            return null;
        }
        searches++;
        int first = search.bestPiece();
        search.open(first, guest);
        double untried = Double.POSITIVE_INFINITY;
        for (int piece = 0; piece < floors.length && !search.failed(); piece++) {
            if (piece == first) {
                continue;
            }
            if (isBehind(piece)) {
                untried = Math.min(untried, floors[piece].regret - leavers);
            } else {
                search.open(piece, guest);
            }
        }
        return succeeded() ? search.range(untried) : null;
    }

    private boolean isBehind(int piece) {
        if (!holds(floors[piece])
                && searches >= floors[piece].retryAt
                && demand > capacity
                && Double.isFinite(search.level())) {
            double allowance = FLOOR_ALLOWANCE * (demand - capacity);
            double regret = floorSearch.floor(piece, demand - capacity - allowance, search.level());
            // A floor that a few leavers would use up costs more than it saves.
            long retryAt = searches + (regret > search.level() + 2 ? 0 : FLOOR_PAUSE);
            floors[piece] = new Floor(regret + leavers, leaversDemand + allowance, retryAt);
        }
        return holds(floors[piece]);
    }

    private boolean holds(Floor floor) {
        return leaversDemand <= floor.untilDemand && floor.regret - leavers > search.level();
    }
}
