package dev.tierlab.engine.equilibria.internal;

import java.util.Arrays;

/**
 * The cheapest mixture of some columns that has no negative entry, by the revised simplex method, with the columns
 * offered one at a time. A mixture may fall short at a penalty for each unit of its worst shortfall.
 *
 * <p>It is our own because the engine depends on the JDK alone, and it is small because nothing rests on its accuracy: it only suggests the prices with which {@link Relaxation} proves a bound.
 */
final class Simplex {
    private static final double TINY = 1e-9;

    private final int rows;
    /** The inverse of the basis. Its last column belongs to the rule that weights add up to 1, and is the solution. */
    private final double[][] inverse;

    private final double[] basicCosts;
    private final double[] prices;
    private final double[] direction;
    private double penalty;
    private int pivots;

    Simplex(int rows) {
        this.rows = rows;
        inverse = new double[rows + 1][rows + 1];
        basicCosts = new double[rows + 1];
        prices = new double[rows + 1];
        direction = new double[rows + 1];
    }

    void start(double[] column, double cost, double shortfallPenalty) {
        penalty = shortfallPenalty;
        pivots = 0;
        int worst = 0;
        for (int row = 0; row < rows; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = -1;
            inverse[row][rows] = column[row];
            worst = column[row] < column[worst] ? row : worst;
        }
        Arrays.fill(inverse[rows], 0);
        inverse[rows][rows] = 1;
        Arrays.fill(basicCosts, 0);
        basicCosts[rows] = cost;
        if (column[worst] < 0) {
            aimAtShortfall();
            pivot(worst, penalty);
        }
        updatePrices();
    }

    /** The cost of the best mixture so far. */
    double value() {
        return prices[rows];
    }

    /** What a unit of a row is worth. */
    double price(int row) {
        return prices[row] > 0 ? prices[row] : 0;
    }

    int pivots() {
        return pivots;
    }

    /** Takes a column into the mixture. Returns false if it cannot. */
    boolean add(double[] column, double cost) {
        for (int row = 0; row <= rows; row++) {
            double[] line = inverse[row];
            double sum = line[rows];
            for (int at = 0; at < rows; at++) {
                sum += line[at] * column[at];
            }
            direction[row] = sum;
        }
        if (!enter(cost)) {
            return false;
        }
        int released = 0;
        while (released < rows && release()) {
            released++;
        }
        return true;
    }

    /** Lets a row with a negative price go slack, or the mixture fall short where the prices pass the penalty. */
    private boolean release() {
        int cheapest = 0;
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            cheapest = prices[row] < prices[cheapest] ? row : cheapest;
            sum += prices[row];
        }
        if (prices[cheapest] < -TINY) {
            for (int row = 0; row <= rows; row++) {
                direction[row] = -inverse[row][cheapest];
            }
            return enter(0);
        }
        if (sum > penalty * (1 + TINY)) {
            aimAtShortfall();
            return enter(penalty);
        }
        return false;
    }

    private void aimAtShortfall() {
        for (int row = 0; row <= rows; row++) {
            direction[row] = 0;
            for (int at = 0; at < rows; at++) {
                direction[row] += inverse[row][at];
            }
        }
    }

    private boolean enter(double cost) {
        int leaving = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row <= rows; row++) {
            if (direction[row] > TINY && inverse[row][rows] < least * direction[row]) {
                least = inverse[row][rows] / direction[row];
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        pivot(leaving, cost);
        updatePrices();
        return true;
    }

    private void pivot(int leaving, double cost) {
        pivots++;
        double[] line = inverse[leaving];
        double scale = 1 / direction[leaving];
        for (int at = 0; at <= rows; at++) {
            line[at] *= scale;
        }
        for (int row = 0; row <= rows; row++) {
            double times = direction[row];
            if (row != leaving && times != 0) {
                double[] other = inverse[row];
                for (int at = 0; at <= rows; at++) {
                    other[at] -= times * line[at];
                }
            }
        }
        basicCosts[leaving] = cost;
    }

    private void updatePrices() {
        Arrays.fill(prices, 0);
        for (int row = 0; row <= rows; row++) {
            double cost = basicCosts[row];
            for (int at = 0; cost != 0 && at <= rows; at++) {
                prices[at] += cost * inverse[row][at];
            }
        }
    }
}
