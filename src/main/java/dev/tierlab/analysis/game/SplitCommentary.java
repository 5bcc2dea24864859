package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what the ISP did and why, by comparing its offer with the same members at its last split. */
final class SplitCommentary {
    private static final int MOST_SHARES = 4;
    private static final int MOST_NAMED = 2;
    private static final int MOST_DIGITS = 8;

    /** A smaller change in a tier's share is rounding error. */
    private static final double LEAST_SHIFT = 1e-9;

    private final Scenario scenario;

    SplitCommentary(Scenario scenario) {
        this.scenario = scenario;
    }

    String onHeld(Offer offer) {
        return "The ISP holds its split: " + shares(offer);
    }

    String onFirst(Offer offer) {
        return (slowsNobody(offer)
                        ? "The ISP splits its capacity so that all demand fits: "
                        : "The ISP splits its capacity for the least total regret: ")
                + shares(offer);
    }

    /** @param before the offer that the last round's split makes to the members that the tiers have now */
    String onLater(Round last, Offer before, Offer offer) {
        double[] shifts = shifts(before.split(), offer.split());
        List<Integer> takers = shifted(shifts, 1);
        List<Integer> givers = shifted(shifts, -1);
        if (takers.isEmpty() || givers.isEmpty()) {
            return "The ISP keeps its split, as it finds none better: " + shares(offer);
        }
        int taker = takers.get(0);
        int growth =
                offer.tiers().get(taker).members() - last.tiers().get(taker).members();
        double moved = takers.stream().mapToDouble(tier -> shifts[tier]).sum();
        return (growth > 0 ? tier(taker) + " grew by " + Formats.count(growth) + ". " : "") + "The ISP shifts "
                + Formats.number(100 * moved, 2) + "% of its capacity from " + names(givers) + " to " + names(takers)
                + (slowsNobody(offer)
                        ? ": all demand fits, and the cheapest tier gets what is spare."
                        : reason(regretSaved(takers, before, offer), -regretSaved(givers, before, offer)))
                + capChange(taker, before, offer) + capChange(givers.get(0), before, offer);
    }

    private static String reason(double saved, double cost) {
        if (saved <= Math.max(0, cost)) {
            return ", which is as good to within its search's tolerance.";
        }
        if (cost <= 0) {
            return ": that saves " + Formats.number(saved, 2) + " of regret and costs none.";
        }
        int digits = digitsToTellApart(saved, cost, 2);
        return ": that saves " + Formats.number(saved, digits) + " of regret and costs only "
                + Formats.number(cost, digits) + ".";
    }

    /** Nothing for a cap that reads the same as before, or for a tier with nobody in it. */
    private String capChange(int tier, Offer before, Offer offer) {
        Plan old = before.tiers().get(tier).plan();
        Plan plan = offer.tiers().get(tier).plan();
        Units units = scenario.units();
        if (old.isUnlimited() && plan.isUnlimited()) {
            return "";
        }
        if (old.isUnlimited() || plan.isUnlimited()) {
            return " " + tier(tier)
                    + (plan.isUnlimited()
                            ? " now needs no cap."
                            : " gets a cap of " + units.data(plan.threshold()) + ".");
        }
        String cap = units.data(plan.threshold());
        return cap.equals(units.data(old.threshold()))
                ? ""
                : " " + tier(tier) + "'s cap " + (plan.threshold() > old.threshold() ? "rises" : "falls") + " to " + cap
                        + ".";
    }

    private String shares(Offer offer) {
        Split split = offer.split();
        int tiers = split.shares().size();
        List<String> shares = IntStream.range(0, tiers)
                .boxed()
                .sorted(Comparator.comparingDouble(tier -> tiers > MOST_SHARES ? -split.share(tier) : 0))
                .limit(MOST_SHARES)
                .map(tier -> Formats.percent(split.share(tier)) + " to " + tier(tier))
                .collect(Collectors.toCollection(ArrayList::new));
        if (shares.size() < tiers) {
            shares.add("the rest to the others");
        }
        return Formats.list(shares) + ". Total regret is " + Formats.number(offer.regret(), 4) + ".";
    }

    private static boolean slowsNobody(Offer offer) {
        return offer.tiers().stream().allMatch(tier -> tier.plan().isUnlimited());
    }

    private static double[] shifts(Split before, Split after) {
        return IntStream.range(0, after.shares().size())
                .mapToDouble(tier -> after.share(tier) - before.share(tier))
                .toArray();
    }

    /** The tiers whose share went up (1) or down (-1), by the most first. */
    private static List<Integer> shifted(double[] shifts, int direction) {
        return IntStream.range(0, shifts.length)
                .filter(tier -> direction * shifts[tier] > LEAST_SHIFT)
                .boxed()
                .sorted(Comparator.comparingDouble(tier -> -direction * shifts[tier]))
                .toList();
    }

    private static double regretSaved(List<Integer> tiers, Offer before, Offer offer) {
        return tiers.stream()
                .mapToDouble(tier -> before.tiers().get(tier).regret()
                        - offer.tiers().get(tier).regret())
                .sum();
    }

    private static int digitsToTellApart(double one, double other, int least) {
        return IntStream.range(least, MOST_DIGITS)
                .filter(digits -> !Formats.number(one, digits).equals(Formats.number(other, digits)))
                .findFirst()
                .orElse(MOST_DIGITS);
    }

    private String names(List<Integer> tiers) {
        return tiers.size() <= MOST_NAMED
                ? Formats.list(tiers.stream().map(this::tier).toList())
                : tier(tiers.get(0)) + " and " + (tiers.size() - 1) + " other tiers";
    }

    private String tier(int tier) {
        return scenario.tiers().get(tier).name();
    }
}
