package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What the {@link QuickPlanner}s of a market's tiers share. Immutable. */
public final class QuickLayout {
    private static final int MAX_DEGREE = 10;

    /** Each tier keeps about 5 bytes for each streamer and codec. */
    private static final long MAX_STREAMER_PLACES = 60_000_000;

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

    /**
     * Null unless regret is a polynomial with a bounded curvature, and the sums fit in memory. That takes whole
     * exponents from 2, though ρ may be anything if there are no downloaders.
     */
    public static @Nullable QuickLayout of(Roster roster, Exponents exponents, int tiers) {
        boolean download = roster.kinds.contains(Cohort.Kind.DOWNLOADER);
        double speed = download ? exponents.speed() : 2;
        double time = exponents.time();
        if (speed < 2 || time < 2 || speed % 1 != 0 || time % 1 != 0 || speed + time > MAX_DEGREE) {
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
        return (starts.length - 1L) * tiers * roster.population.size() > MAX_STREAMER_PLACES
                ? null
                : new QuickLayout(roster, exponents, starts);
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
        int degree = downloaders.size() == 0 ? 4 : (int) (exponents.speed() + exponents.time());
        return new PowerSums(downloaders, memberBits, degree, null);
    }

    PowerSums streamerSums(int[] memberBits, int piece) {
        double[] lost = roster.kinds.stream()
                .mapToDouble(kind -> 1 - kind.kept(pieceStarts[piece]))
                .toArray();
        double[] regret =
                Arrays.stream(lost).map(share -> exponents.regret(share, 1)).toArray();
        return new PowerSums(
                streamers, memberBits, (int) exponents.time(), new PowerSums.Weights(streamerKinds, lost, regret));
    }
}
