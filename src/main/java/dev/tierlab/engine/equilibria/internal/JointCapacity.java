package dev.tierlab.engine.equilibria.internal;

/**
 * Tests a box against the capacity of every set of tiers together. Those who can only be in the set must fit its
 * capacities, and those who can be in it must be able to fill them. Each tier alone may pass where two together fail,
 * since the same undecided subscribers cannot stay out of both, or fill both.
 */
final class JointCapacity {
    private final SplitGame game;
    private final int[] throttledAtLow;
    private final int[] throttledAtHigh;
    private final double[] room;
    private final double[] needed;
    private final int[] highest;
    private final int[] leastMembers;
    private final int[] mostMembers;

    JointCapacity(SplitGame game) {
        this.game = game;
        throttledAtLow = new int[game.tiers];
        throttledAtHigh = new int[game.tiers];
        room = new double[1 << game.tiers];
        needed = new double[1 << game.tiers];
        highest = new int[1 << game.tiers];
        leastMembers = new int[1 << game.tiers];
        mostMembers = new int[1 << game.tiers];
    }

    /** The work of one test. */
    long work(Box box) {
        return (long) box.allowed.runs() << game.tiers >> 1;
    }

    /** False if no assignment has its levels in the box. */
    boolean admits(Box box) {
        for (int tier = 0; tier < game.tiers; tier++) {
            throttledAtLow[tier] = game.demands.throttledBy(box.low[tier]);
            throttledAtHigh[tier] = game.demands.throttledBy(box.high[tier]);
        }
        AllowedTiers allowed = box.allowed;
        for (int tiers = 1; tiers < room.length; tiers++) {
            int tier = Integer.numberOfTrailingZeros(tiers);
            int rest = tiers & (tiers - 1);
            room[tiers] = room[rest] + game.room(tier, box.low[tier]) + game.loadSlack;
            needed[tiers] = needed[rest] + game.room(tier, box.high[tier]) - game.loadSlack;
            leastMembers[tiers] = leastMembers[rest] + box.leastMembers[tier];
            mostMembers[tiers] = mostMembers[rest] + box.mostMembers[tier];
            highest[tiers] = rest != 0 && box.high[highest[rest]] > box.high[tier] ? highest[rest] : tier;
        }
        double[] least = new double[allowed.runs()];
        for (int run = 0; run < least.length; run++) {
            least[run] = leastLoad(box, run);
        }
        for (int tiers = 1; tiers < room.length; tiers++) {
            double mustFit = 0;
            double canFill = 0;
            int confined = 0;
            int available = 0;
            for (int run = 0; run < least.length; run++) {
                int inside = allowed.mask(run) & tiers;
                if (inside != 0) {
                    int size = allowed.to(run) - allowed.from(run);
                    mustFit += inside == allowed.mask(run) ? least[run] : 0;
                    confined += inside == allowed.mask(run) ? size : 0;
                    available += size;
                    canFill += load(box, run, box.high[highest[inside]], throttledAtHigh[highest[inside]]);
                }
            }
            if (mustFit > room[tiers]
                    || canFill < needed[tiers]
                    || confined > mostMembers[tiers]
                    || available < leastMembers[tiers]) {
                return false;
            }
        }
        return true;
    }

    private double leastLoad(Box box, int run) {
        int lowest = Integer.numberOfTrailingZeros(box.allowed.mask(run));
        for (int tier = lowest + 1; tier < game.tiers; tier++) {
            if (box.allowed.allows(run, tier) && box.low[tier] < box.low[lowest]) {
                lowest = tier;
            }
        }
        return load(box, run, box.low[lowest], throttledAtLow[lowest]);
    }

    private double load(Box box, int run, double level, int throttled) {
        return game.demands.load(box.allowed.from(run), box.allowed.to(run), game.cap(level), throttled);
    }
}
