package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Plan;
import java.util.Arrays;

/**
 * Lower bounds on what a guest would regret in a tier, which rule most moves out without a solve.
 *
 * <p>One set of {@link GuestPlans} serves a whole block of guests until the tier changes. Blocks nest: a wide one
 * answers for those who are far from moving, and narrower ones for those near the border. A block's plans cost a few
 * solves, so they are made only once its guests have cost as much. For one thread at a time.
 */
public final class GuestBounds {
    private static final int NARROWEST_BITS = 4;
    private static final int NESTING_BITS = 3;

    /** What making a block's plans costs, in solves. */
    private static final double COST = 3;

    private static final Plan[] NOT_MADE = {};

    private final Roster roster;
    private final Exponents exponents;
    private final LiveCohorts members;

    /** By kind, and then from the narrowest blocks to the one that holds everyone. */
    private final Block[][][] blocks;

    private double capacity;
    private long version;

    private static final class Block {
        final long version;
        double spent;
        Plan[] mildest = NOT_MADE;

        Block(long version) {
            this.version = version;
        }
    }

    public GuestBounds(Roster roster, Exponents exponents, LiveCohorts members) {
        this.roster = roster;
        this.exponents = exponents;
        this.members = members;
        blocks = new Block[roster.kinds.size()][][];
        Arrays.setAll(blocks, kind -> levelsFor(roster.demands(kind).length));
    }

    /** Forgets all bounds, as is needed whenever the members or the capacity change. */
    public void reset(double capacity) {
        this.capacity = capacity;
        version++;
    }

    /**
     * At most the guest's regret at being throttled, were it to join.
     *
     * @param enough a bound that would rule the move out, so that no better one is needed
     * @param solves what the guest will cost if the bound falls short of that
     */
    public double least(int guest, double enough, double solves) {
        if (roster.population.demand(guest) == 0) {
            return 0;
        }
        int kind = roster.kindOf(guest);
        Block[][] levels = blocks[kind];
        double bound = 0;
        for (int level = levels.length - 1; level >= 0 && bound < enough; level--) {
            int index = roster.rankOf(guest) >> bits(level);
            Block block = levels[level][index];
            if (block == null || block.version != version) {
                block = new Block(version);
                levels[level][index] = block;
            }
            if (block.mildest.length == 0) {
                block.spent += solves;
                if (block.spent <= COST) {
                    break;
                }
                block.mildest = plansFor(kind, level, index);
            }
            bound = leastUnder(block.mildest, guest);
        }
        return bound;
    }

    private Plan[] plansFor(int kind, int level, int index) {
        double[] demands = roster.demands(kind);
        double lightest = demands[index << bits(level)];
        double heaviest = demands[Math.min(demands.length, (index + 1) << bits(level)) - 1];
        return GuestPlans.mildest(members.with(kind, lightest), members.with(kind, heaviest), capacity);
    }

    private double leastUnder(Plan[] plans, int guest) {
        double least = Double.POSITIVE_INFINITY;
        for (Plan plan : plans) {
            least = Math.min(least, plan.regret(roster.population, guest, exponents));
        }
        return least;
    }

    private static Block[][] levelsFor(int size) {
        int top = 0;
        while ((size - 1) >> bits(top) > 0) {
            top++;
        }
        Block[][] levels = new Block[top + 1][];
        Arrays.setAll(levels, level -> new Block[((size - 1) >> bits(level)) + 1]);
        return levels;
    }

    private static int bits(int level) {
        return NARROWEST_BITS + NESTING_BITS * level;
    }
}
