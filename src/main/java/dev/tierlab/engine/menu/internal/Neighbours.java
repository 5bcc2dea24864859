package dev.tierlab.engine.menu.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The changes to a menu that a search tries. A {@code stride} is the relative size of one change, which is never less
 * than a step.
 */
final class Neighbours {
    private static final int REACH = 2;

    /** A tier's values are its price, cap and speed, and then its second cap and second speed. */
    private static final int FIRST_STAGE_VALUES = 3;

    private static final int ALL_VALUES = 5;

    /** A small change of price does as much as a large one of cap. */
    private static final double PRICE_STRIDE = 0.2;

    /** How many caps, and how many speeds, are tried for a tier that is unlimited. */
    private static final int WIDE_POINTS = 6;

    private final MenuGrid grid;
    private final SecondStages secondStages;
    private final int valuesPerTier;

    Neighbours(MenuGrid grid) {
        this.grid = grid;
        this.secondStages = new SecondStages(grid);
        this.valuesPerTier = grid.allowsSecondStage() ? ALL_VALUES : FIRST_STAGE_VALUES;
    }

    /** Whether some change at this stride is more than a step. */
    boolean isCoarse(List<GridTier> menu, double stride) {
        return menu.stream()
                .anyMatch(tier -> tier.price() * stride * PRICE_STRIDE > 1
                        || (!grid.isUnlimited(tier) && Math.max(tier.cap(), tier.speed()) * stride > 1));
    }

    /** Sellable values for one tier, its present ones first. They need not keep the ladder. */
    List<GridTier> options(List<GridTier> menu, int tier, double stride) {
        GridTier own = menu.get(tier);
        GridTier today = grid.nearestToToday().get(tier);
        Set<GridTier> options = new LinkedHashSet<>(List.of(own));
        boolean unlimited = grid.isUnlimited(own);
        int[] caps = unlimited ? spread(PlanGrid.LOWEST_CAP, grid.plans.topCap) : around(own.cap(), stride);
        int[] speeds =
                unlimited ? spread(grid.plans.lowestSpeed, grid.plans.topSpeed) : speedsAround(own.speed(), stride);
        for (int cap : caps) {
            for (int speed : speeds) {
                options.add(secondStages.following(
                        own, grid.tier(tier, own.price(), cap, Math.min(speed, grid.highestSpeed(cap)))));
            }
        }
        options.add(grid.tier(tier, own.price(), grid.plans.topCap, grid.plans.topSpeed));
        options.add(grid.tier(tier, own.price(), today.cap(), today.speed()));
        options.add(secondStages.following(own, grid.tier(tier, today.price(), own.cap(), own.speed())));
        options.addAll(secondStages.options(tier, own, stride));
        for (int sign = -1; sign <= 1; sign += 2) {
            options.add(shifted(tier, own, new int[] {REACH * sign, 0, 0, 0, 0}, stride));
            for (int cap = -1; cap <= 1; cap++) {
                for (int speed = -1; speed <= 1; speed++) {
                    int[] strides = {sign, unlimited ? 0 : cap, unlimited ? 0 : speed, cap, 0};
                    options.add(shifted(tier, own, strides, stride));
                }
            }
        }
        return options.stream().filter(grid::isSellable).toList();
    }

    /** Ladders in which a run of the cheapest or the dearest tiers shifts as one, which keeps the gaps within it. */
    List<List<GridTier>> blockShifts(List<GridTier> menu, double stride) {
        Set<List<GridTier>> shifts = new LinkedHashSet<>();
        int tiers = menu.size();
        for (int length = 2; length <= tiers; length++) {
            for (int first : new int[] {0, tiers - length}) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    for (int value = 0; value < valuesPerTier; value++) {
                        List<GridTier> shift = menu;
                        for (int rank = first; rank < first + length; rank++) {
                            shift = changed(shift, grid.prices.tierAt(rank) * valuesPerTier + value, sign, stride);
                        }
                        shifts.add(grid.asLadder(shift));
                    }
                }
            }
        }
        return List.copyOf(shifts);
    }

    /** Every other sellable ladder that differs by one step in one or two values. */
    List<List<GridTier>> withinOneStep(List<GridTier> menu) {
        Set<List<GridTier>> near = new LinkedHashSet<>();
        int values = menu.size() * valuesPerTier;
        for (int first = 0; first < values; first++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                near.add(changed(menu, first, sign, 0));
                for (int second = first + 1; second < values; second++) {
                    near.add(changedTwice(menu, first, sign, second, -1));
                    near.add(changedTwice(menu, first, sign, second, 1));
                }
            }
        }
        near.remove(menu);
        return near.stream().filter(grid::isSellableLadder).toList();
    }

    /** The change from one menu to another made once more, if that gives a sellable ladder. */
    Optional<List<GridTier>> beyond(List<GridTier> from, List<GridTier> to) {
        List<GridTier> next = new ArrayList<>();
        for (int tier = 0; tier < to.size(); tier++) {
            GridTier was = from.get(tier);
            GridTier is = to.get(tier);
            int[] steps = {
                is.price() - was.price(),
                is.cap() - was.cap(),
                is.speed() - was.speed(),
                is.secondCap() - was.secondCap(),
                is.secondSpeed() - was.secondSpeed()
            };
            next.add(shifted(tier, is, steps, 0));
        }
        return Optional.of(List.copyOf(next)).filter(grid::isSellableLadder);
    }

    private List<GridTier> changedTwice(List<GridTier> menu, int first, int firstSign, int second, int secondSign) {
        int tier = first / valuesPerTier;
        if (second / valuesPerTier != tier) {
            return changed(changed(menu, first, firstSign, 0), second, secondSign, 0);
        }
        // Both at once, since either change alone might make the plan unlimited.
        int[] signs = new int[ALL_VALUES];
        signs[first % valuesPerTier] = firstSign;
        signs[second % valuesPerTier] = secondSign;
        return MenuGrid.with(menu, tier, shifted(tier, menu.get(tier), signs, 0));
    }

    /** Values are numbered through the menu: each tier's in turn. */
    private List<GridTier> changed(List<GridTier> menu, int value, int sign, double stride) {
        int tier = value / valuesPerTier;
        int[] signs = new int[ALL_VALUES];
        signs[value % valuesPerTier] = sign;
        return MenuGrid.with(menu, tier, shifted(tier, menu.get(tier), signs, stride));
    }

    private GridTier shifted(int tier, GridTier own, int[] strides, double stride) {
        GridTier first = grid.tier(
                tier,
                shift(own.price(), strides[0], stride * PRICE_STRIDE),
                shift(own.cap(), strides[1], stride),
                shift(own.speed(), strides[2], stride));
        return own.hasSecondStage()
                ? grid.withSecondStage(
                        first, shift(own.secondCap(), strides[3], stride), shift(own.secondSpeed(), strides[4], stride))
                : first;
    }

    static int shift(int steps, int strides, double stride) {
        int scaled = (int) Math.round(steps * StrictMath.exp(strides * stride));
        return strides > 0 ? Math.max(steps + strides, scaled) : Math.min(steps + strides, scaled);
    }

    private static int[] around(int steps, double stride) {
        return IntStream.rangeClosed(-REACH, REACH)
                .map(strides -> shift(steps, strides, stride))
                .toArray();
    }

    /** A streamer notices no change of speed until it crosses a codec, so the nearest codecs are tried too. */
    private int[] speedsAround(int speed, double stride) {
        int[] codecs = grid.plans.codecSpeeds;
        int carried = (int) IntStream.of(codecs).filter(codec -> codec <= speed).count();
        List<Integer> speeds = new ArrayList<>();
        IntStream.of(around(speed, stride)).forEach(speeds::add);
        for (int codec = Math.max(0, carried - 2); codec <= Math.min(codecs.length - 1, carried); codec++) {
            speeds.add(codecs[codec]);
        }
        if (carried < codecs.length) {
            speeds.add(codecs[carried] - 1);
        }
        if (carried > 0) {
            speeds.add(codecs[carried - 1] - 1);
        }
        return speeds.stream().mapToInt(Integer::intValue).toArray();
    }

    /** From the lowest to just under the top, in equal ratios. */
    private static int[] spread(int lowest, int top) {
        double ratio = (double) top / (lowest + 1);
        return IntStream.range(0, WIDE_POINTS)
                .map(point -> (int) Math.round((lowest + 1) * StrictMath.pow(ratio, point / (WIDE_POINTS - 1.0))) - 1)
                .toArray();
    }
}
