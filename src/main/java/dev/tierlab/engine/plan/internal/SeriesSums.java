package dev.tierlab.engine.plan.internal;

import static dev.tierlab.engine.plan.internal.PowerSums.POWERS;

import org.jspecify.annotations.Nullable;

/**
 * What {@link PowerSums} give when regret is no polynomial: for k from 0 to 4, the throttled members' sum of
 * {@code lost^(ρ-2) · late^(τ-2) / demand^k}. Regret and its first two derivatives follow from those.
 *
 * <p>Over a block of {@link BlockMoments}, the two powers are a Taylor series in y. Blocks are taken heaviest first, and
 * narrow towards the cap or the speed, where the series ends; there they also add least, so they may be rougher. A sum takes
 * a few dozen blocks in a market of any size. For one thread at a time.
 */
final class SeriesSums {
    /** The error of a regret, relative. */
    static final double TOLERANCE = 1e-9;

    private static final int SUMS = 5;
    private static final int TERMS = BlockMoments.COUNT - SUMS + 1;

    /** Half the tolerance goes to blocks that are right to it by themselves, and half to the rougher ones, this much each. */
    private static final double ROUGH_TOLERANCE = TOLERANCE / 2 / 16;

    private static final double MAX_ROUGH_REACH = 0.7;
    private static final double ROUNDING = 32 * Math.ulp(1.0);

    private final DemandLine line;
    private final int[] memberBits;
    private final PowerSums.@Nullable Weights weights;
    private final double lostPower;
    private final double latePower;

    /** Whole exponents that give no less regret. */
    private final int wholeLostPower;

    private final int wholeLatePower;

    /** The greatest factor of reach^n among the terms that are left out. */
    private final double omitted;

    /** The share of the way to its end that a block's series may cover, and be right by itself. */
    private final double maxReach;

    /** Made at the first read, since many pieces of a frontier are never searched. */
    private @Nullable BlockMoments moments;

    // The sum under way.
    private final double[] terms = new double[TERMS];
    private final double[] powers = new double[SUMS];
    private double[] row = {};
    private int first;
    private double cap;
    private double speed;
    private double leastRegret;

    /** For streamers, whose lost speed is in the weights, ρ is 2 and the speed 0. The line is not empty. */
    SeriesSums(DemandLine line, int[] memberBits, double rho, double tau, PowerSums.@Nullable Weights weights) {
        this.line = line;
        this.memberBits = memberBits;
        this.weights = weights;
        lostPower = rho - 2;
        latePower = tau - 2;
        wholeLostPower = (int) rho;
        wholeLatePower = (int) tau;
        omitted = greatestOmittedFactor(lostPower, latePower);
        double growth = 1 + Math.abs(lostPower) + Math.abs(latePower);
        double reach = MAX_ROUGH_REACH;
        while (omitted * Math.pow(reach, TERMS) > TOLERANCE / 2 * Math.pow(1 - reach, growth)) {
            reach *= 0.99;
        }
        maxReach = reach;
    }

    private static double greatestOmittedFactor(double one, double other) {
        double greatest = 0;
        for (int degree = TERMS; degree < 2 * TERMS; degree++) {
            double factor = 0;
            for (int part = 0; part <= degree; part++) {
                factor += Math.abs(binomial(one, part) * binomial(other, degree - part));
            }
            greatest = Math.max(greatest, factor);
        }
        return greatest;
    }

    private static double binomial(double exponent, int count) {
        double product = 1;
        for (int factor = 0; factor < count; factor++) {
            product *= (exponent - factor) / (factor + 1);
        }
        return product;
    }

    /** After a member's bit has changed. */
    void changed(int place) {
        if (moments != null) {
            moments.change(place, isMember(place) ? 1 : -1);
        }
    }

    /**
     * Writes the sums from a place up into a row of {@link PowerSums}, from its column of regret on. They are NaN if
     * regret would cancel too many of their digits.
     *
     * @param guest the place of one more who counts, if it is not before the first
     */
    void read(int first, int guest, double cap, double speed, double[] row) {
        BlockMoments blocks = moments();
        this.first = first;
        this.cap = cap;
        this.speed = speed;
        this.row = row;
        leastRegret = 0;
        for (int power = 0; power < SUMS; power++) {
            row[POWERS + power] = 0;
        }
        if (first < line.size()) {
            visit(blocks, blocks.top, 0);
        }
        if (guest >= first) {
            addMember(blocks, guest);
        }
        // With an exponent under 2, one who is barely throttled has a huge term.
        if (row[POWERS] > line.size() && ROUNDING * row[POWERS] > ROUGH_TOLERANCE * leastRegret) {
            row[POWERS] = Double.NaN;
        }
    }

    private BlockMoments moments() {
        if (moments == null) {
            moments = new BlockMoments(line, weights);
            for (int place = 0; place < line.size(); place++) {
                if (isMember(place)) {
                    moments.change(place, 1);
                }
            }
        }
        return moments;
    }

    private boolean isMember(int place) {
        return (memberBits[place / PowerSums.LEAF] >> (place % PowerSums.LEAF) & 1) != 0;
    }

    /** The block has a place that is not before the first. */
    private void visit(BlockMoments blocks, int level, int block) {
        double weight = blocks.sums[level][block * BlockMoments.COUNT] * blocks.units[level];
        if (weight == 0) {
            return;
        }
        double middle = blocks.middles[level][block];
        double radius = blocks.radii[level][block];
        double lost = 1 - speed * middle;
        double late = 1 - cap * middle;
        double lostSpread = speed * radius;
        double lateSpread = cap * radius;
        double mostRegret =
                weight * whole(lost + lostSpread, wholeLostPower) * whole(late + lateSpread, wholeLatePower);
        double allowed = ROUGH_TOLERANCE * leastRegret;
        int bits = level + BlockMoments.LEAF_BITS;
        if (mostRegret <= allowed) {
            return;
        }
        if (block << bits >= first && lost > 0 && late > 0) {
            double lostReach = lostPower == 0 ? 0 : lostSpread / lost;
            double lateReach = latePower == 0 ? 0 : lateSpread / late;
            double reach = lostReach > lateReach ? lostReach : lateReach;
            if (reach <= maxReach
                    || (reach <= MAX_ROUGH_REACH
                            && mostRegret * omitted * whole(reach, TERMS) <= allowed * (1 - reach) * (1 - reach))) {
                double factor = factor(lost, late);
                addBlock(blocks, level, block, factor, lostReach, lateReach);
                double lightest = (lost - lostSpread) * (late - lateSpread);
                leastRegret += weight * factor * lightest * lightest;
                return;
            }
        }
        if (level == 0) {
            int members = memberBits[block] & (-1 << Math.max(0, first - (block << bits)));
            for (; members != 0; members &= members - 1) {
                addMember(blocks, (block << bits) + Integer.numberOfTrailingZeros(members));
            }
            return;
        }
        int heavier = 2 * block + 1;
        if (heavier << (bits - 1) < line.size()) {
            visit(blocks, level - 1, heavier);
        }
        if (heavier << (bits - 1) > first) {
            visit(blocks, level - 1, heavier - 1);
        }
    }

    /** The series of {@code (1 - a·y)^lostPower · (1 - b·y)^latePower}, by the recurrence that its derivative gives. */
    private void addBlock(BlockMoments blocks, int level, int block, double factor, double a, double b) {
        double drift = lostPower * a + latePower * b;
        double product = a * b;
        terms[0] = factor * blocks.units[level];
        terms[1] = -drift * terms[0];
        for (int n = 1; n < TERMS - 1; n++) {
            double share = 1.0 / (n + 1);
            terms[n + 1] = share * ((a + b) * n - drift) * terms[n]
                    + share * product * (lostPower + latePower - n + 1) * terms[n - 1];
        }
        long[] sums = blocks.sums[level];
        int at = block * BlockMoments.COUNT;
        for (int power = 0; power < SUMS; power++) {
            double sum = 0;
            for (int n = 0; n < TERMS; n++) {
                sum += terms[n] * sums[at + n + power];
            }
            powers[power] = sum;
        }
        // Each pass turns a factor of y into one of 1 / demand.
        double middle = blocks.middles[level][block];
        double radius = blocks.radii[level][block];
        for (int power = 0; power < SUMS; power++) {
            row[POWERS + power] += powers[0];
            for (int rest = 0; rest < SUMS - 1 - power; rest++) {
                powers[rest] = middle * powers[rest] + radius * powers[rest + 1];
            }
        }
    }

    private void addMember(BlockMoments blocks, int place) {
        double inverse = line.inverses[place];
        double lost = 1 - speed * inverse;
        double late = 1 - cap * inverse;
        if (lost > 0 && late > 0) {
            double term = blocks.weight(place) * factor(lost, late);
            leastRegret += term * lost * lost * late * late;
            for (int power = 0; power < SUMS; power++) {
                row[POWERS + power] += term;
                term *= inverse;
            }
        }
    }

    private double factor(double lost, double late) {
        return (lostPower == 0 ? 1 : Math.pow(lost, lostPower)) * (latePower == 0 ? 1 : Math.pow(late, latePower));
    }

    private static double whole(double base, int exponent) {
        double power = 1;
        for (int rest = exponent; rest > 0; rest >>= 1, base *= base) {
            power *= (rest & 1) == 0 ? 1 : base;
        }
        return power;
    }
}
