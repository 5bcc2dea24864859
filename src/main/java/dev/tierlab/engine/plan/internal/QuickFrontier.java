package dev.tierlab.engine.plan.internal;

import static dev.tierlab.engine.plan.internal.PowerSums.COUNT;
import static dev.tierlab.engine.plan.internal.PowerSums.DEMAND;
import static dev.tierlab.engine.plan.internal.PowerSums.POWERS;

import dev.tierlab.engine.market.Population;
import org.jspecify.annotations.Nullable;

/**
 * Puts plans on a tier's frontier and reads their regret, in closed form from {@link PowerSums}, or by {@link SeriesSums}. All amounts are in the
 * layout's unit. For one thread at a time.
 */
final class QuickFrontier {
    static final int NO_GUEST = -1;

    private static final int MAX_STEPS = 60;

    private final QuickLayout layout;
    private final double speedPower;
    private final double timePower;
    private final int[] downloaderBits;
    private final int[] streamerBits;
    private final PowerSums downloaders;
    private final @Nullable PowerSums[] streamersByPiece;
    private final @Nullable SeriesSums downloaderSeries;
    private final @Nullable SeriesSums[] streamerSeriesByPiece;

    // The question at hand.
    private PowerSums streamers;
    private @Nullable SeriesSums streamerSeries;
    private int guestDownloader;
    private int guestStreamer;
    private double excess;
    private double pieceStart;

    /** After {@link #settle}, how far consumption is under capacity: 0, unless a wall stopped the plan. */
    double room;

    boolean throttlesDownloaders;

    QuickFrontier(QuickLayout layout) {
        this.layout = layout;
        speedPower = layout.exponents.speed();
        timePower = layout.exponents.time();
        downloaderBits = PowerSums.noMembers(layout.downloaders);
        streamerBits = PowerSums.noMembers(layout.streamers);
        downloaders = layout.downloaderSums(downloaderBits);
        streamersByPiece = new PowerSums[layout.pieceStarts.length];
        streamers = layout.streamerSums(streamerBits, 0);
        streamersByPiece[0] = streamers;
        downloaderSeries = layout.downloaderSeries(downloaderBits);
        streamerSeriesByPiece = new SeriesSums[layout.pieceStarts.length];
        streamerSeriesByPiece[0] = layout.streamerSeries(streamerBits, 0);
    }

    /** Adds a subscriber with some demand, or removes it if it is a member. */
    void toggle(int subscriber) {
        int place = layout.placeOf(subscriber);
        boolean streams = layout.roster.population.codecs(subscriber) != null;
        (streams ? streamerBits : downloaderBits)[place / PowerSums.LEAF] ^= 1 << (place % PowerSums.LEAF);
        if (!streams) {
            downloaders.changed(place);
            if (downloaderSeries != null) {
                downloaderSeries.changed(place);
            }
            return;
        }
        for (PowerSums sums : streamersByPiece) {
            if (sums != null) {
                sums.changed(place);
            }
        }
        for (SeriesSums series : streamerSeriesByPiece) {
            if (series != null) {
                series.changed(place);
            }
        }
    }

    /** The members' demand. On the first piece streamers lose all their speed, so each weighs 1. */
    double demand() {
        pose(0, NO_GUEST, 0);
        read(0, 0);
        return downloaders.row[DEMAND] + streamers.row[DEMAND];
    }

    /** Sets the piece, the guest and the demand beyond capacity for the probes that follow. */
    void pose(int piece, int guest, double excess) {
        PowerSums sums = streamersByPiece[piece];
        if (sums == null) {
            sums = layout.streamerSums(streamerBits, piece);
            streamersByPiece[piece] = sums;
            streamerSeriesByPiece[piece] = layout.streamerSeries(streamerBits, piece);
        }
        streamers = sums;
        streamerSeries = streamerSeriesByPiece[piece];
        Population population = layout.roster.population;
        boolean streams = guest != NO_GUEST && population.codecs(guest) != null;
        guestStreamer = streams ? layout.placeOf(guest) : NO_GUEST;
        guestDownloader = guest != NO_GUEST && !streams ? layout.placeOf(guest) : NO_GUEST;
        this.excess = excess;
        pieceStart = layout.pieceStarts[piece] * layout.inverseUnit;
    }

    /**
     * Slides a plan onto the frontier. The cap is {@code cap + t·capPace} and the speed {@code speed + t·speedPace}, with
     * t starting at a guess and kept between two walls. While the same members are throttled, what they give up is at
     * most quadratic in t, so each step is exact unless it passes a member.
     *
     * @return whether it came to rest
     */
    boolean settle(
            Probe probe,
            double cap,
            double capPace,
            double speed,
            double speedPace,
            double guess,
            double low,
            double high) {
        double t = guess < low ? low : guess > high ? high : guess;
        double threshold = cap + t * capPace;
        double rate = speed + t * speedPace;
        int firstDownloader = layout.downloaders.index.firstFrom(threshold > rate ? threshold : rate);
        int firstStreamer = layout.streamers.index.firstFrom(threshold);
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            read(firstDownloader, firstStreamer);
            double count = downloaders.row[COUNT];
            double inverses = downloaders.row[POWERS + 1];
            double perThreshold = count - rate * inverses + streamers.row[COUNT];
            double perRate = count - threshold * inverses;
            double spare =
                    downloaders.row[DEMAND] - rate * count + streamers.row[DEMAND] - threshold * perThreshold - excess;
            double pace = capPace * perThreshold + speedPace * perRate;
            double discriminant = pace * pace - 4 * capPace * speedPace * inverses * spare;
            double step = discriminant > 0 ? 2 * spare / (pace + Math.sqrt(discriminant)) : spare / pace;
            double next = pace > 0 ? t + step : Math.copySign(Double.POSITIVE_INFINITY, spare);
            double walled = next < low ? low : next > high ? high : next;
            threshold = cap + walled * capPace;
            rate = speed + walled * speedPace;
            double lightest = threshold > rate ? threshold : rate;
            if ((discriminant > 0 || walled == t)
                    && layout.downloaders.isFirstFrom(firstDownloader, lightest)
                    && layout.streamers.isFirstFrom(firstStreamer, threshold)) {
                room = walled == next ? 0 : spare - pace * (walled - t);
                describe(probe, threshold, rate, capPace, speedPace, firstDownloader, firstStreamer);
                return Double.isFinite(probe.regret);
            }
            t = walled;
            firstDownloader = layout.downloaders.index.firstFrom(lightest);
            firstStreamer = layout.streamers.index.firstFrom(threshold);
        }
        return false;
    }

    private void read(int firstDownloader, int firstStreamer) {
        if (layout.downloaders.size() > 0) {
            downloaders.read(firstDownloader);
        }
        if (layout.streamers.size() > 0) {
            streamers.read(firstStreamer);
        }
        if (guestDownloader >= firstDownloader) {
            downloaders.addGuest(guestDownloader);
        }
        if (guestStreamer >= firstStreamer) {
            streamers.addGuest(guestStreamer);
        }
    }

    /** Uses the rows up. */
    private void describe(
            Probe probe,
            double cap,
            double speed,
            double capPace,
            double speedPace,
            int firstDownloader,
            int firstStreamer) {
        double[] row = downloaders.row;
        double count = row[COUNT];
        double inverses = row[POWERS + 1];
        throttlesDownloaders = count > 0;
        if (downloaderSeries != null) {
            downloaderSeries.read(firstDownloader, guestDownloader, cap, speed, row);
        } else if (throttlesDownloaders) {
            weigh(row, weigh(row, downloaders.width, speed, (int) speedPower - 2), cap, (int) timePower - 2);
        }
        // Each sum now lacks only a factor of lost² · late².
        double m0 = row[POWERS];
        double m1 = row[POWERS + 1];
        double m2 = row[POWERS + 2];
        double m3 = row[POWERS + 3];
        double m4 = row[POWERS + 4];
        double[] streamed = streamers.row;
        if (streamerSeries != null) {
            streamerSeries.read(firstStreamer, guestStreamer, cap, 0, streamed);
        } else if (layout.streamers.size() > 0) {
            weigh(streamed, streamers.width, cap, (int) timePower - 2);
        }
        double lost0 = m0 - speed * (2 * m1 - speed * m2) + streamed[POWERS];
        double lost1 = m1 - speed * (2 * m2 - speed * m3) + streamed[POWERS + 1];
        double lost2 = m2 - speed * (2 * m3 - speed * m4) + streamed[POWERS + 2];
        double late1 = m1 - cap * (2 * m2 - cap * m3);
        double late2 = m2 - cap * (2 * m3 - cap * m4);
        double fallPerThreshold = timePower * (lost1 - cap * lost2);
        double fallPerRate = speedPower * (late1 - speed * late2);
        double perThreshold = count - speed * inverses + streamed[COUNT];
        double perRate = count - cap * inverses;
        double inversePace = 1 / (perThreshold + perRate);
        double share = perThreshold * inversePace;
        probe.threshold = cap;
        probe.rate = speed;
        probe.regret = lost0 - cap * (2 * lost1 - cap * lost2);
        probe.slope = fallPerThreshold * (1 - share) - fallPerRate * share;
        probe.reserve = Math.max(cap * perThreshold, (speed - pieceStart) * perRate);
        probe.rateShare = share;
        probe.byRate = speedPower * (speedPower - 1) * late2;
        probe.byThreshold = timePower * (timePower - 1) * lost2;
        probe.byBoth = speedPower * timePower * (m2 - (cap + speed) * m3 + cap * speed * m4);
        probe.bend = 2 * inverses * share * (1 - share) * inversePace;
        probe.byBend = (fallPerThreshold + fallPerRate) * probe.bend;
        probe.price =
                (capPace * fallPerThreshold + speedPace * fallPerRate) / (capPace * perThreshold + speedPace * perRate);
    }

    /** Multiplies every member's term by {@code 1 - given / demand} so many times, which costs a column each time. */
    private static int weigh(double[] row, int end, double given, int times) {
        for (int time = 1; time <= times; time++) {
            for (int column = POWERS; column < end - time; column++) {
                row[column] -= given * row[column + 1];
            }
        }
        return end - times;
    }
}
