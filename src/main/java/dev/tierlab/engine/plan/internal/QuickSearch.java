package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.plan.Plan;
import java.util.Arrays;

/**
 * A branch and bound over pieces of a {@link QuickFrontier}, which starts from the last search's plans.
 *
 * <p>Each {@link Arc} between two probes is dropped if its bound is above the level, and else cut where the bound is
 * lowest. The probes then crowd towards the best plan in geometric steps, about a dozen in all.
 */
final class QuickSearch {
    private static final int MAX_PROBES = 400;

    /** A codec that fits or fails to by less than this share of the excess is left to the full search. */
    private static final double BORDERLINE = 1e-6;

    /** A floor this close to the rival's regret, relative, is not worth finding. */
    private static final double CLOSE = 1e-3;

    /** An arc needs no more probes once it may dip by only so many times the tolerance, and is this straight or short. */
    private static final double MAX_DIP = 8;

    private static final double MAX_SKEW = 0.01;
    private static final double NEGLIGIBLE_REACH = 1e-6;

    private final QuickLayout layout;
    private final QuickFrontier frontier;
    private final Probe[] probes = new Probe[MAX_PROBES];
    private final Guesses[] guesses;
    private int used;

    /** The arcs that may hold a plan within the level, and the pieces that are a single plan. */
    private final Arc[] arcs = new Arc[MAX_PROBES + 1];

    private final Probe[] lonePlans = new Probe[MAX_PROBES];
    private int kept;
    private int lone;

    private boolean failed;
    private double excess;

    private int piece;
    private int bestPiece;
    private int best;
    private double least;

    /** Plans with more regret than this are of no interest. It is {@code least · levelScale + levelShift}. */
    private double level;

    private double levelScale;
    private double levelShift;

    /** Where the last search of a piece found its ends, its diagonal and its best plan. */
    private static final class Guesses {
        double startCap;
        double endCap;
        double endSpeed;
        double diagonal;
        double bestPosition = Double.NaN;
        double bestCap;
    }

    QuickSearch(QuickLayout layout, QuickFrontier frontier) {
        this.layout = layout;
        this.frontier = frontier;
        Arrays.setAll(probes, index -> new Probe());
        Arrays.setAll(arcs, index -> new Arc());
        guesses = new Guesses[layout.pieceStarts.length];
        forget();
    }

    void forget() {
        Arrays.setAll(guesses, index -> new Guesses());
        bestPiece = 0;
    }

    /** Starts a search for all plans whose regret is at most {@code least · scale + shift}. */
    void begin(double excess, double scale, double shift) {
        this.excess = excess;
        levelScale = scale;
        levelShift = shift;
        used = 0;
        kept = 0;
        lone = 0;
        failed = false;
        least = Double.POSITIVE_INFINITY;
        level = Double.POSITIVE_INFINITY;
    }

    /** A floor under a piece's regret without a guest, halfway down to a rival's; 0 if there is none to speak of. */
    double floor(int piece, double excess, double rival) {
        begin(excess, 0.5, rival * (1 + CLOSE) / 2);
        open(piece, QuickFrontier.NO_GUEST);
        boolean close = Double.isFinite(least) && level >= least;
        return failed || close ? 0 : level;
    }

    void open(int piece, int guest) {
        this.piece = piece;
        frontier.pose(piece, guest, excess);
        Guesses last = guesses[piece];
        // Downloaders alone do better on the side of the diagonal that spares the greater exponent.
        boolean mirrored = layout.streamers.size() == 0;
        boolean fasterHalf = layout.exponents.speed() >= layout.exponents.time();
        Probe left = mirrored && fasterHalf ? diagonal(last) : start(last);
        if (failed || frontier.room < 0) {
            return;
        }
        if (!frontier.throttlesDownloaders) {
            lonePlans[lone++] = left;
            return;
        }
        Probe right = mirrored && !fasterHalf ? diagonal(last) : end(last);
        if (!failed && !(right.position() > left.position())) {
            lonePlans[lone++] = left;
            return;
        }
        // Most are throttled on the diagonal, so a dip there need not show at either end.
        Probe middle = left.position() < 0 && right.position() > 0 ? diagonal(last) : left;
        double position = last.bestPosition;
        Probe warm = position > left.position() && position < right.position()
                ? between(left, right, position, last.bestCap)
                : left;
        Probe first = middle.position() < warm.position() ? middle : warm;
        Probe second = first == warm ? middle : warm;
        if (warm.slope < 0) {
            divide(second, right);
            divide(first, second);
            divide(left, first);
        } else {
            divide(left, first);
            divide(first, second);
            divide(second, right);
        }
        if (bestPiece == piece && !failed) {
            last.bestPosition = probes[best].position();
            last.bestCap = probes[best].threshold;
        }
    }

    boolean failed() {
        return failed;
    }

    double least() {
        return least;
    }

    double level() {
        return level;
    }

    int bestPiece() {
        return bestPiece;
    }

    /** Takes a floor under the regret of the pieces that were not opened. */
    PlanRange range(double untried) {
        Plan[] edges = new Plan[2 * kept + lone];
        int count = 0;
        double offset = 0;
        for (int index = 0; index < kept; index++) {
            Arc arc = arcs[index];
            if (arc.lowest() <= level) {
                double far = arc.exit(level);
                offset = Math.max(offset, far * arc.skew());
                edges[count++] = planAt(arc, far);
                if (arc.low != probes[best]) {
                    edges[count++] = plan(arc.low);
                }
            }
        }
        for (int index = 0; index < lone; index++) {
            if (lonePlans[index].regret <= level && lonePlans[index] != probes[best]) {
                edges[count++] = plan(lonePlans[index]);
            }
        }
        // With a downloader for a guest, a piece that is one plan now would be a whole curve.
        Outlook outlook = lone > 0 && layout.downloaders.size() > 0 ? Outlook.NONE : outlook(untried);
        return new PlanRange(plan(probes[best]), Arrays.copyOf(edges, count), offset * layout.unit, outlook);
    }

    private Outlook outlook(double untried) {
        double[] plans = new double[used * Outlook.WIDTH];
        for (int index = 0; index < used; index++) {
            Probe probe = probes[index == 0 ? best : index == best ? 0 : index];
            int at = index * Outlook.WIDTH;
            plans[at + Outlook.CAP] = probe.threshold * layout.unit;
            plans[at + Outlook.SPEED] = probe.rate * layout.unit;
            plans[at + Outlook.LAG] = probe.regret - least;
            plans[at + Outlook.PRICE] = probe.price * layout.inverseUnit;
        }
        return new Outlook(plans, least, untried - least, probes[best].reserve * layout.unit);
    }

    /** On the straight line between an arc's ends. */
    private Plan planAt(Arc arc, double reach) {
        double share = reach / arc.width;
        return new Plan(
                (arc.low.threshold + share * (arc.high.threshold - arc.low.threshold)) * layout.unit,
                (arc.low.rate + share * (arc.high.rate - arc.low.rate)) * layout.unit);
    }

    private Plan plan(Probe probe) {
        return new Plan(probe.threshold * layout.unit, probe.rate * layout.unit);
    }

    private void divide(Probe left, Probe right) {
        double width = right.position() - left.position();
        if (failed || !(width > 0)) {
            return;
        }
        Arc arc = arcs[kept];
        arc.span(left, right);
        double lowest = arc.lowest();
        if (lowest > level) {
            return;
        }
        double reach = -arc.slope / arc.curvature;
        if (arc.low.regret - lowest <= MAX_DIP * (level - least)) {
            double exit = arc.exit(level);
            if (arc.skew() <= MAX_SKEW || exit <= NEGLIGIBLE_REACH) {
                kept++;
                return;
            }
            reach = Math.min(width / 2, 2 * exit);
        }
        if (!(reach > 0 && reach < width)) {
            failed = true;
            return;
        }
        double along = arc.low == left ? reach : width - reach;
        Probe cut = between(left, right, left.position() + along, capGuess(left, right, along / width, width));
        if (cut.slope < 0) {
            divide(cut, right);
            divide(left, cut);
        } else {
            divide(left, cut);
            divide(cut, right);
        }
    }

    /** Hermite's cubic. */
    private static double capGuess(Probe left, Probe right, double share, double width) {
        double drop = right.threshold - left.threshold;
        double leftBend = (left.rateShare - 1) * width - drop;
        double rightBend = (right.rateShare - 1) * width - drop;
        return left.threshold + share * (drop + (1 - share) * ((1 - share) * leftBend - share * rightBend));
    }

    private Probe start(Guesses last) {
        double speed = layout.pieceStarts[piece] / layout.unit;
        Probe probe = next();
        failed |= !frontier.settle(probe, 0, 1, speed, 0, last.startCap, 0, Double.MAX_VALUE);
        failed |= probe.threshold < BORDERLINE && Math.abs(frontier.room) < BORDERLINE * excess;
        last.startCap = probe.threshold;
        return frontier.room < 0 ? drop(probe) : keep(probe);
    }

    /** The plan just under the next codec, or else the one with a cap of 0. */
    private Probe end(Guesses last) {
        double[] starts = layout.pieceStarts;
        double limit = piece + 1 < starts.length
                ? starts[piece + 1] / layout.unit * (1 - Cohorts.CODEC_GAP)
                : Double.MAX_VALUE;
        Probe probe = next();
        boolean capped = last.endCap > 0;
        for (int tries = 0; tries < 2; tries++, capped = !capped) {
            failed |= !(capped
                    ? frontier.settle(probe, 0, 1, limit, 0, last.endCap, 0, Double.MAX_VALUE)
                    : frontier.settle(probe, 0, 0, 0, 1, last.endSpeed, starts[piece] / layout.unit, limit));
            if (frontier.room == 0) {
                last.endCap = probe.threshold;
                last.endSpeed = probe.rate;
                return keep(probe);
            }
        }
        failed = true;
        return probe;
    }

    private Probe diagonal(Guesses last) {
        Probe probe = next();
        failed |= !frontier.settle(probe, 0, 1, 0, 1, last.diagonal, 0, Double.MAX_VALUE);
        last.diagonal = probe.threshold;
        return keep(probe);
    }

    private Probe between(Probe left, Probe right, double position, double cap) {
        Probe probe = next();
        failed |= !frontier.settle(probe, 0, 1, position, 1, cap, right.threshold, left.threshold);
        return keep(probe);
    }

    private Probe next() {
        failed |= used == MAX_PROBES;
        used = Math.min(used + 1, MAX_PROBES);
        return probes[used - 1];
    }

    private Probe drop(Probe probe) {
        used--;
        return probe;
    }

    private Probe keep(Probe probe) {
        if (probe.regret < least) {
            least = probe.regret;
            level = least * levelScale + levelShift;
            best = used - 1;
            bestPiece = piece;
        }
        return probe;
    }
}
