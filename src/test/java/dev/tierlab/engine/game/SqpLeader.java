package dev.tierlab.engine.game;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearEqualityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearInequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;

/**
 * The ISP's move by Hipparchus's SQP, the kind of local method that the paper uses. It gets the same O(log N) regret
 * curves as {@link Leader}, scaled to about 1, and starts from shares in proportion to demand.
 */
final class SqpLeader extends TwiceDifferentiableFunction {
    private static final double STEP = 1e-6;

    private final double capacity;
    private final List<BalancedCurve> curves;
    private final double[] start;
    private final double scale;

    private SqpLeader(Market market, Assignment assignment) {
        capacity = market.capacity();
        curves = IntStream.range(0, market.tierCount())
                .mapToObj(tier -> new BalancedCurve(market, Group.inTier(market.population(), assignment, tier)))
                .toList();
        start = curves.stream()
                .mapToDouble(curve -> curve.demand() / market.population().totalDemand())
                .toArray();
        scale = IntStream.range(0, dim())
                .mapToDouble(tier -> regret(tier, start[tier]))
                .sum();
    }

    /** For a balanced market. Empty if a tier has no demand, everything fits, or the optimiser gives up. */
    static Optional<Offer> offer(Market market, Assignment assignment) {
        Population population = market.population();
        boolean allBusy = IntStream.range(0, market.tierCount())
                .allMatch(tier -> IntStream.range(0, market.size())
                        .anyMatch(subscriber ->
                                assignment.tier(subscriber) == tier && population.demand(subscriber) > 0));
        try {
            return allBusy && !Group.fits(population.totalDemand(), market.capacity())
                    ? Optional.of(optimise(market, assignment))
                    : Optional.empty();
        } catch (MathRuntimeException | InvalidInputException gaveUp) {
            return Optional.empty();
        }
    }

    private static Offer optimise(Market market, Assignment assignment) {
        SqpLeader problem = new SqpLeader(market, assignment);
        int tiers = problem.dim();
        double[] ones = new double[tiers];
        Arrays.fill(ones, 1);
        RealVector found = new SQPOptimizerS()
                .optimize(
                        new ObjectiveFunction(problem),
                        new InitialGuess(problem.start),
                        new MaxIter(200),
                        new LinearEqualityConstraint(new double[][] {ones}, new double[] {1}),
                        new LinearInequalityConstraint(
                                MatrixUtils.createRealIdentityMatrix(tiers), new ArrayRealVector(tiers)))
                .getX()
                .map(share -> Math.max(0, share));
        return Leader.offerAt(
                market, assignment, Split.of(found.mapDivide(found.getL1Norm()).toArray()));
    }

    @Override
    public int dim() {
        return curves.size();
    }

    @Override
    public double value(RealVector shares) {
        return IntStream.range(0, dim())
                        .mapToDouble(tier -> regret(tier, shares.getEntry(tier)))
                        .sum()
                / scale;
    }

    @Override
    public RealVector gradient(RealVector shares) {
        return new ArrayRealVector(IntStream.range(0, dim())
                .mapToDouble(tier ->
                        (regret(tier, shares.getEntry(tier) + STEP) - regret(tier, shares.getEntry(tier) - STEP))
                                / (2 * STEP * scale))
                .toArray());
    }

    /** Only a first guess: the optimiser builds its own. */
    @Override
    public RealMatrix hessian(RealVector shares) {
        return MatrixUtils.createRealIdentityMatrix(dim());
    }

    private double regret(int tier, double share) {
        return curves.get(tier).at(Math.max(0, share) * capacity).regret();
    }
}
