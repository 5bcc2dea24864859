package dev.tierlab.scenario.model;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.scenario.field.Places;
import dev.tierlab.scenario.text.Formats;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Completes written subscribers from the scenario's defaults, and converts them to the engine's unit. */
final class SubscriberResolver {
    /** A rate worked out from demand and activity misses its codec by rounding error. */
    private static final double CODEC_TOLERANCE = 1e-9;

    private static final double CONSISTENCY_TOLERANCE = 1e-6;

    /** Some solvers square demands and their inverses, which must stay finite. */
    private static final double MAX_DEMAND = 1e120;

    private final Scenario scenario;
    private final Units units;
    private final Map<CodecLadder, CodecLadder> engineLadders = new HashMap<>();

    SubscriberResolver(Scenario scenario) {
        this.scenario = scenario;
        this.units = scenario.units();
    }

    static CodecLadder requireCodecs(@Nullable CodecLadder codecs) {
        if (codecs == null) {
            throw new InvalidInputException("codecs", "are missing. List the rates at which streamers can play.");
        }
        return codecs;
    }

    Subscriber resolve(int index, RosterEntry entry) {
        CodecLadder ladder = ladderOf(entry);
        Subscriber plain = Places.within("subscribers", index, () -> asDownloader(entry, ladder));
        if (plain.demand() > MAX_DEMAND || (plain.demand() > 0 && plain.demand() < 1 / MAX_DEMAND)) {
            String range = "must be 0, or from 1e-120 to 1e120";
            throw scenario.subscriberSource() instanceof Distribution
                    ? new InvalidInputException(
                            "population",
                            "draws a demand of " + plain.demand() + ", and each " + range + ". Change its parameters.")
                    : new InvalidInputException(
                            "subscribers[" + index + "].demand",
                            range + ", but is " + plain.demand() + ". Use another unit.");
        }
        if (ladder == null) {
            return plain;
        }
        CodecLadder engineLadder = engineLadders.computeIfAbsent(
                ladder,
                written -> CodecLadder.of(Arrays.stream(written.toArray())
                        .map(units::toEngineRate)
                        .toArray()));
        double codec = engineLadder.nearest(plain.rate());
        if (plain.demand() > 0 && Math.abs(codec - plain.rate()) > CODEC_TOLERANCE * codec) {
            throw new OffLadderException(index, units.fromEngineRate(plain.rate()), ladder);
        }
        return new Subscriber(Math.min(plain.demand(), codec), codec, engineLadder);
    }

    /** The ladder in the scenario's units; null for a downloader. */
    @Nullable
    CodecLadder ladderOf(RosterEntry entry) {
        if (Objects.requireNonNullElse(entry.kind(), scenario.kind()) == Kind.DOWNLOAD) {
            return null;
        }
        return entry.codecs() != null ? entry.codecs() : requireCodecs(scenario.codecs());
    }

    private Subscriber asDownloader(RosterEntry entry, @Nullable CodecLadder ladder) {
        requireKnownTier(entry.tier());
        requireSubset(entry.codecs());
        Double demand = entry.demand();
        if (entry.rate() == null) {
            double given = Objects.requireNonNull(demand);
            return new Subscriber(given, rateFor(given, entry.activity(), ladder == null), null);
        }
        double rate = units.toEngineRate(entry.rate());
        if (demand == null) {
            return new Subscriber(rate * activityOr(entry.activity()), rate, null);
        }
        requireConsistent(demand, rate, entry.activity());
        return new Subscriber(demand, Math.max(rate, demand), null);
    }

    private double rateFor(double demand, @Nullable Double activity, boolean isDownloader) {
        Double lineRate = scenario.lineRate();
        return activity == null && lineRate != null && isDownloader
                ? Math.max(demand, units.toEngineRate(lineRate))
                : Math.min(demand / activityOr(activity), Double.MAX_VALUE);
    }

    private double activityOr(@Nullable Double own) {
        return own != null ? own : Objects.requireNonNullElse(scenario.activity(), 1.0);
    }

    private void requireConsistent(double demand, double rate, @Nullable Double activity) {
        if (activity != null && Math.abs(demand - rate * activity) > CONSISTENCY_TOLERANCE * demand) {
            throw new InvalidInputException(
                    "demand",
                    "is " + Formats.exact(demand) + ", but rate times activity is " + Formats.number(rate * activity, 7)
                            + ". Give only two of the three.");
        }
        if (demand > rate * (1 + CODEC_TOLERANCE)) {
            throw new InvalidInputException(
                    "demand",
                    "is " + units.data(demand) + ", but a rate of " + units.speed(rate) + " carries only "
                            + units.data(rate) + " in a cycle. Raise the rate.");
        }
    }

    private void requireKnownTier(@Nullable Integer tier) {
        int tiers = scenario.tiers().size();
        if (tier != null && tier >= tiers) {
            throw new InvalidInputException(
                    "tier", "is " + tier + ", but the scenario's tiers run from 0 to " + (tiers - 1) + ".");
        }
    }

    private void requireSubset(@Nullable CodecLadder own) {
        CodecLadder all = scenario.codecs();
        for (int step = 0; own != null && all != null && step < own.size(); step++) {
            if (!all.contains(own.rate(step))) {
                throw new InvalidInputException(
                        "codecs",
                        "has " + Formats.exact(own.rate(step))
                                + ", which is not among the scenario's codecs. Add it there.");
            }
        }
    }
}
