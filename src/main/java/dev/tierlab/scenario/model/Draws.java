package dev.tierlab.scenario.model;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.CodecLadder;
import java.util.Map;
import java.util.SplittableRandom;

/** Draws a distribution's subscribers. StrictMath makes the same seed give the same bits on any machine. */
final class Draws {
    /** Keeps these draws apart from the game's and the cycle's, which start from the same seed. */
    private static final long STREAM = 0x706f70756c617465L;

    private final Scenario scenario;
    private final Distribution distribution;
    private final SplittableRandom random;

    Draws(Scenario scenario, Distribution distribution) {
        this.scenario = scenario;
        this.distribution = distribution;
        this.random = new SplittableRandom(scenario.seed() ^ STREAM);
    }

    RosterEntry next(int subscriber) {
        Kind kind = kindOf(subscriber);
        return switch (distribution.shape()) {
            case LOGNORMAL -> withDemand(kind, StrictMath.exp(mu() + distribution.parameter("sigma") * normal()));
            case UNIFORM -> withDemand(kind, between(distribution.parameter("min"), distribution.parameter("max")));
            case PARETO ->
                withDemand(
                        kind,
                        distribution.parameter("min") / StrictMath.pow(unit(), 1 / distribution.parameter("alpha")));
            case CODECS -> withCodec(kind);
        };
    }

    /** Spreads exactly the asked share of streamers evenly through the list. */
    private Kind kindOf(int subscriber) {
        Double share = distribution.streamingShare();
        if (share == null) {
            return scenario.kind();
        }
        return Math.round((subscriber + 1) * share) > Math.round(subscriber * share) ? Kind.STREAMING : Kind.DOWNLOAD;
    }

    private RosterEntry withDemand(Kind kind, double demand) {
        if (Double.isInfinite(demand)) {
            throw new InvalidInputException("population", "draws demands too large to hold. Lower its parameters.");
        }
        RosterEntry entry = new RosterEntry(null, demand, null, null, kind, null, null);
        return kind == Kind.STREAMING ? CodecSnapping.carryingDemand(entry, demand, ladder(), scenario.units()) : entry;
    }

    private RosterEntry withCodec(Kind kind) {
        CodecLadder ladder = ladder();
        double rate = ladder.rate((int) (random.nextDouble() * ladder.size()));
        Map<String, Double> given = distribution.parameters();
        double activity = between(given.getOrDefault("minActivity", 0.0), given.getOrDefault("maxActivity", 1.0));
        return new RosterEntry(null, null, rate, activity, kind, null, null);
    }

    private CodecLadder ladder() {
        return SubscriberResolver.requireCodecs(scenario.codecs());
    }

    private double mu() {
        Double mu = distribution.parameters().get("mu");
        return mu != null ? mu : StrictMath.log(distribution.parameter("median"));
    }

    /** Box and Muller's transform. */
    private double normal() {
        return StrictMath.sqrt(-2 * StrictMath.log(unit())) * StrictMath.cos(2 * Math.PI * unit());
    }

    private double between(double low, double high) {
        return Math.min(high, low + (high - low) * unit());
    }

    /** Uniform on (0, 1]. */
    private double unit() {
        return 1 - random.nextDouble();
    }
}
