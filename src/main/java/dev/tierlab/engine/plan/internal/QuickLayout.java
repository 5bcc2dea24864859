package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the {@link QuickPlanner}s of a market's tiers share. Immutable. */
public final class QuickLayout {
    private static final int MAX_DEGREE = 10;

    private static final long MAX_STREAMER_BYTES = 300_000_000;

    // What a tier keeps for each streamer and codec, about.
    private static final int POLYNOMIAL_BYTES = 5;
    private static final int SERIES_BYTES = 22;

    final Roster roster;
    final Exponents exponents;

    /** A power of two near a typical demand, so that high powers of demands neither overflow nor vanish. */
    final double unit;

    final double inverseUnit;

    final DemandLine downloaders;
    final DemandLine streamers;

    /** The speeds at which the frontier's pieces start: 0, and each codec. */
    final double[] pieceStarts;

    private final int[] placeOf;
    private final int[] streamerKinds;

    private QuickLayout(Roster roster, Exponents exponents, double[] pieceStarts) {
        Population population = roster.population;
        this.roster = roster;
        this.exponents = exponents;
        this.pieceStarts = pieceStarts;
        unit = Math.scalb(1.0, Math.getExponent(population.totalDemand() / population.size()));
        inverseUnit = 1 / unit;
        downloaders = new DemandLine(population, false, unit);
        streamers = new DemandLine(population, true, unit);
        placeOf = new int[population.size()];
        for (DemandLine line : new DemandLine[] {downloaders, streamers}) {
            for (int place = 0; place < line.size(); place++) {
                placeOf[line.subscribers[place]] = place;
            }
        }
        streamerKinds = Arrays.stream(streamers.subscribers).map(roster::kindOf).toArray();
    }

    /** Null unless regret's curvature has a bound, and the sums fit in memory. */
    public static @Nullable QuickLayout of(Roster roster, Exponents exponents, int tiers) {
        if (!takes(exponents, hasAny(roster.population, false), hasAny(roster.population, true))) {
            return null;
        }
        DoubleStream codecs = roster.kinds.stream()
                .map(Cohort.Kind::ladder)
                .filter(Objects::nonNull)
                .flatMapToDouble(ladder -> Arrays.stream(ladder.toArray()));
        double[] starts = DoubleStream.concat(DoubleStream.of(0), codecs)
                .distinct()
                .sorted()
                .toArray();
        long bytes = (isPolynomial(exponents.time()) ? POLYNOMIAL_BYTES : SERIES_BYTES)
                * (starts.length - 1L)
                * tiers
                * roster.population.size();
        return bytes > MAX_STREAMER_BYTES ? null : new QuickLayout(roster, exponents, starts);
    }

    /** Whether each plan takes a long search: along a curve, with neither a quick search nor polynomials. */
    public static boolean hasSlowPlans(Population population, Exponents exponents) {
        boolean downloaders = hasAny(population, false);
        return downloaders
                && !takes(exponents, downloaders, hasAny(population, true))
                && !Moments.of(exponents).polynomial();
    }

    private static boolean hasAny(Population population, boolean streamers) {
        return IntStream.range(0, population.size())
                .anyMatch(each -> population.demand(each) > 0 && (population.codecs(each) != null) == streamers);
    }

    /**
     * Curvature has a bound where the share that reaches 0 first has an exponent from 2. Among downloaders alone that is
     * the one with the greater exponent, since the best plan spares it. Streamers alone have no curve to search.
     */
    private static boolean takes(Exponents exponents, boolean downloaders, boolean streamers) {
        double speed = downloaders ? exponents.speed() : 2;
        double time = exponents.time();
        // With whole exponents and a 1 among them, the full search has polynomials, and is as quick as a series.
        boolean whole = time % 1 == 0 && speed % 1 == 0;
        return speed + time <= MAX_DEGREE
                && Math.max(speed, time) >= 2
                && Math.min(speed, time) >= (whole || (downloaders && streamers) ? 2 : 1);
    }

    private static boolean isPolynomial(double exponent) {
        return exponent >= 2 && exponent % 1 == 0;
    }

    /** Whether {@link PowerSums} give all of regret, and {@link SeriesSums} are not needed. */
    boolean isPolynomial() {
        return isPolynomial(exponents.time()) && (!hasDownloaders() || isPolynomial(exponents.speed()));
    }

    public Roster roster() {
        return roster;
    }

    public boolean hasDownloaders() {
        return downloaders.size() > 0;
    }

    /** A subscriber's place on its line. */
    int placeOf(int subscriber) {
        return placeOf[subscriber];
    }

    PowerSums downloaderSums(int[] memberBits) {
        int degree = hasDownloaders() && isPolynomial() ? (int) (exponents.speed() + exponents.time()) : 4;
        return new PowerSums(downloaders, memberBits, degree, null);
    }

    /** Null if the power sums are enough. */
    @Nullable
    SeriesSums downloaderSeries(int[] memberBits) {
        return hasDownloaders() && !isPolynomial()
                ? new SeriesSums(downloaders, memberBits, exponents.speed(), exponents.time(), null)
                : null;
    }

    PowerSums streamerSums(int[] memberBits, int piece) {
        int degree = isPolynomial(exponents.time()) ? (int) exponents.time() : 2;
        return new PowerSums(streamers, memberBits, degree, streamerWeights(piece));
    }

    /** Null if the power sums are enough. */
    @Nullable
    SeriesSums streamerSeries(int[] memberBits, int piece) {
        return streamers.size() > 0 && !isPolynomial(exponents.time())
                ? new SeriesSums(streamers, memberBits, 2, exponents.time(), streamerWeights(piece))
                : null;
    }

    private PowerSums.Weights streamerWeights(int piece) {
        double[] lost = roster.kinds.stream()
                .mapToDouble(kind -> 1 - kind.kept(pieceStarts[piece]))
                .toArray();
        double[] regret =
                Arrays.stream(lost).map(share -> exponents.regret(share, 1)).toArray();
        return new PowerSums.Weights(streamerKinds, lost, regret);
    }
}
