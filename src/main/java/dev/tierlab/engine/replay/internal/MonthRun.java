package dev.tierlab.engine.replay.internal;

import static dev.tierlab.engine.replay.Policy.HOURS_A_DAY;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.replay.CycleStarts;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.SubscriberMonth;
import dev.tierlab.engine.replay.SubscriberMonth.Crossing;
import dev.tierlab.engine.replay.Traffic;
import dev.tierlab.engine.replay.Wants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays one subscriber's month at a time, in arrays that it reuses, and answers for the last. For one thread. */
public final class MonthRun {
    private static final int LEVELS = Policy.MAX_STAGES + 1;

    /** A shortfall or an excess of this share is rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    /** So is a stretch of this many hours: a subscriber who just uses up its cap is not slowed. */
    private static final double INSTANT = 1e-9;

    private final Wants wants;
    private final Exponents exponents;
    private final CycleStarts starts;
    private final double[] wanted;
    private final double[] received;
    private final double[] pastCap;
    private final boolean keepsRegret;
    private final SlowStretches stretches;

    /** At each level: the most data that a downloader gets in an hour, or the share of its want that a streamer gets. */
    private final double[] limits = new double[LEVELS];

    private @Nullable List<Crossing> crossings;
    private int subscriber;
    private boolean streams;

    /** The month's hours, or 24 if one day stands for all, or 0 if no stage is reached and nothing was played. */
    private int hoursPlayed;

    private int level;
    private double counted;
    private double backlog;

    /** Without {@code keepsRegret} it is faster, but can answer only for what is received. */
    public MonthRun(Wants wants, Exponents exponents, CycleStarts starts, boolean keepsRegret) {
        this.keepsRegret = keepsRegret;
        this.wants = wants;
        this.exponents = exponents;
        this.starts = starts;
        wanted = new double[wants.hours()];
        received = new double[wants.hours()];
        pastCap = new double[wants.hours()];
        stretches = keepsRegret
                ? new SlowStretches(wants.hours() + wants.days() * LEVELS, LEVELS * HOURS_A_DAY)
                : new SlowStretches(0, 0);
    }

    public void play(int newSubscriber, HourlyPolicy policy) {
        subscriber = newSubscriber;
        boolean daysAlike = policy.daily && wants.isSpread(subscriber);
        double mostCounted = daysAlike ? demand() / wants.days() : demand();
        if (mostCounted <= policy.ends[0] * (1 + NEGLIGIBLE)) {
            hoursPlayed = 0;
        } else {
            playDays(policy, daysAlike ? 1 : wants.days());
        }
    }

    /** Plays every hour, with no short cut, and keeps the moments at which stages begin. */
    public SubscriberMonth trace(int newSubscriber, HourlyPolicy policy) {
        List<Crossing> seen = new ArrayList<>();
        crossings = seen;
        subscriber = newSubscriber;
        playDays(policy, wants.days());
        crossings = null;
        return new SubscriberMonth(
                starts.day(subscriber, wants.days()),
                Traffic.of(wanted),
                Traffic.of(received),
                regret(),
                hoursSlowed(),
                seen);
    }

    public double regret() {
        return hoursPlayed == 0 ? 0 : stretches.regret(demand() / repeats(), exponents);
    }

    public double hoursSlowed() {
        return hoursPlayed == 0 ? 0 : stretches.hours() * repeats();
    }

    public double allocation() {
        if (hoursSlowed() == 0) {
            return demand();
        }
        double sum = 0;
        for (int hour = 0; hour < hoursPlayed; hour++) {
            sum += received[hour];
        }
        return Math.min(demand(), sum * repeats());
    }

    public double receivedIn(int[] hours) {
        if (hoursPlayed == 0) {
            wants.fill(subscriber, wanted);
        }
        double sum = 0;
        for (int hour : hours) {
            sum += hoursPlayed == 0 ? wanted[hour] : received[hour % hoursPlayed];
        }
        return sum;
    }

    public Traffic received() {
        if (hoursPlayed == 0) {
            wants.fill(subscriber, wanted);
            return Traffic.of(wanted);
        }
        for (int hour = hoursPlayed; hour < received.length; hour++) {
            received[hour] = received[hour - hoursPlayed];
        }
        return Traffic.of(received);
    }

    public void addLoad(LoadSum sum, double weight) {
        if (hoursPlayed > 0) {
            sum.addHours(received, hoursPlayed, weight);
        } else if (wants.isSpread(subscriber)) {
            sum.addSpread(weight * demand());
        } else {
            wants.fill(subscriber, wanted);
            sum.addHours(wanted, wanted.length, weight);
        }
    }

    void addLoadPastCap(LoadSum sum) {
        sum.addHours(pastCap, hoursPlayed, 1);
    }

    private void playDays(HourlyPolicy policy, int days) {
        wants.fill(subscriber, wanted);
        setLimits(policy);
        stretches.clear();
        hoursPlayed = days * HOURS_A_DAY;
        int firstDay = policy.daily ? 0 : starts.day(subscriber, days);
        double eachDay = wants.isSpread(subscriber) ? countedInFirstDay(policy) : Double.POSITIVE_INFINITY;
        for (int day = 0; day < days; day++) {
            if (day == 0 || policy.daily) {
                level = 0;
                counted = 0;
                backlog = 0;
            }
            int midnight = (firstDay + day) % days * HOURS_A_DAY;
            if (level == 0 && (counted + eachDay) * (1 + NEGLIGIBLE) < policy.ends[0]) {
                counted += eachDay;
                System.arraycopy(wanted, midnight, received, midnight, HOURS_A_DAY);
                Arrays.fill(pastCap, midnight, midnight + HOURS_A_DAY, 0);
            } else {
                playDay(policy, midnight);
            }
        }
    }

    private double countedInFirstDay(HourlyPolicy policy) {
        double sum = 0;
        for (int hour = 0; hour < HOURS_A_DAY; hour++) {
            sum += policy.isFree(hour) ? 0 : wanted[hour];
        }
        return sum;
    }

    /** Nearly all hours keep one level throughout. They have loops of their own, where a search spends most of its time. */
    private void playDay(HourlyPolicy policy, int midnight) {
        for (int next = 0; next < HOURS_A_DAY; next++) {
            next = level == 0 ? playAtFullSpeed(policy, midnight, next) : playSlowed(policy, midnight, next);
            if (next < HOURS_A_DAY) {
                playCountedHour(policy, midnight + next, next);
            }
        }
    }

    /** Returns the hour of the day in which the first stage is reached, or 24. */
    private int playAtFullSpeed(HourlyPolicy policy, int midnight, int from) {
        double end = policy.ends[0];
        double count = counted;
        int hourOfDay = from;
        for (; hourOfDay < HOURS_A_DAY; hourOfDay++) {
            double want = wanted[midnight + hourOfDay];
            if (!policy.isFree(hourOfDay)) {
                if (count + want >= end) {
                    break;
                }
                count += want;
            }
            received[midnight + hourOfDay] = want;
            pastCap[midnight + hourOfDay] = 0;
        }
        counted = count;
        return hourOfDay;
    }

    /** Returns the hour of the day in which the next stage is reached, or 24. */
    private int playSlowed(HourlyPolicy policy, int midnight, int from) {
        double end = policy.ends[level];
        double limit = limits[level];
        boolean catchesUp = policy.keepsBacklog && !streams;
        double count = counted;
        double waiting = backlog;
        int hourOfDay = from;
        for (; hourOfDay < HOURS_A_DAY; hourOfDay++) {
            int hour = midnight + hourOfDay;
            double want = wanted[hour];
            if (policy.isFree(hourOfDay)) {
                received[hour] = want;
                pastCap[hour] = 0;
                continue;
            }
            double ask = want + waiting;
            double speed = speed(want, ask, limit);
            if (speed >= end - count) {
                break;
            }
            noteStretch(hourOfDay, want, speed, 1);
            count += speed;
            received[hour] = speed;
            pastCap[hour] = speed;
            waiting = catchesUp ? ask - speed : 0;
        }
        counted = count;
        backlog = waiting;
        return hourOfDay;
    }

    private double speed(double want, double ask, double limit) {
        return streams ? want * limit : ask < limit ? ask : limit;
    }

    private void noteStretch(int hourOfDay, double want, double speed, double duration) {
        if (keepsRegret && speed < want * (1 - NEGLIGIBLE) && duration > INSTANT) {
            double lost = streams ? 1 - limits[level] : 1 - speed / want;
            stretches.add(level * HOURS_A_DAY + hourOfDay, lost, want, duration);
        }
    }

    /** An hour is cut into stretches wherever the count reaches a threshold. */
    private void playCountedHour(HourlyPolicy policy, int hour, int hourOfDay) {
        double want = wanted[hour];
        double ask = want + backlog;
        double got = 0;
        double gotAtFullSpeed = 0;
        double left = 1;
        while (true) {
            double speed = speed(want, ask, limits[level]);
            double room = policy.ends[level] - counted;
            boolean endsLevel = speed * left >= room;
            double duration = !endsLevel ? left : room > 0 ? Math.min(left, room / speed) : 0;
            noteStretch(hourOfDay, want, speed, duration);
            got += speed * duration;
            gotAtFullSpeed = level == 0 ? got : gotAtFullSpeed;
            if (!endsLevel) {
                counted += speed * duration;
                break;
            }
            counted = policy.ends[level];
            left -= duration;
            if (crossings != null) {
                crossings.add(new Crossing(level, hour + 1 - left));
            }
            level++;
        }
        received[hour] = got;
        pastCap[hour] = got - gotAtFullSpeed;
        backlog = policy.keepsBacklog && !streams && ask > got ? ask - got : 0;
    }

    private void setLimits(HourlyPolicy policy) {
        CodecLadder codecs = wants.population().codecs(subscriber);
        double ownRate = wants.population().rate(subscriber);
        streams = codecs != null;
        for (int each = 0; each < policy.rates.length; each++) {
            double rate = policy.rates[each];
            if (codecs == null) {
                limits[each] = rate / Traffic.HOURS_A_RATE;
            } else {
                limits[each] = rate >= ownRate ? 1 : codecs.highestWithin(rate) / ownRate;
            }
        }
    }

    private double demand() {
        return wants.population().demand(subscriber);
    }

    private int repeats() {
        return wanted.length / hoursPlayed;
    }
}
