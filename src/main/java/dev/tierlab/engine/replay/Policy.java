package dev.tierlab.engine.replay;

import static dev.tierlab.engine.InvalidInputException.show;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.plan.Plan;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * When a subscriber is slowed, and to what. Once the data counted in the window has reached a stage's threshold, that
 * stage's rate applies until the next stage is reached or the window starts again.
 *
 * @param stages by rising threshold; none for an unlimited policy
 * @param freeHours the hours of the day, from 0 to 23, in which nothing is counted or slowed; kept in rising order
 */
public record Policy(List<Stage> stages, Window window, List<Integer> freeHours) {
    public static final int MAX_STAGES = 10;
    public static final int HOURS_A_DAY = 24;
    public static final Policy UNLIMITED = new Policy(List.of(), Window.MONTH, List.of());

    /** The span over which data is counted. */
    public enum Window {
        /** From the day on which the subscriber's cycle starts. */
        MONTH,
        /** From midnight. */
        DAY
    }

    /** An amount of data, and the speed that follows it. A rate of 0 cuts the subscriber off. */
    public record Stage(double threshold, double rate) {
        public Stage {
            threshold = InvalidInputException.requireNonNegative("threshold", threshold);
            rate = InvalidInputException.requireNonNegative("rate", rate);
        }
    }

    /** Refuses a policy that contradicts itself, at a place such as {@code stages[1].rate}. */
    public Policy {
        stages = List.copyOf(stages);
        if (stages.size() > MAX_STAGES) {
            throw new InvalidInputException(
                    "stages", "must list at most " + MAX_STAGES + " stages, but lists " + stages.size() + ".");
        }
        for (int stage = 1; stage < stages.size(); stage++) {
            requireFollows(stages.get(stage - 1), stages.get(stage), stage);
        }
        freeHours = checkedHours(freeHours);
        if (stages.isEmpty() && (window != Window.MONTH || !freeHours.isEmpty())) {
            throw new InvalidInputException(
                    "stages", "a daily window or free hours mean nothing without a cap. Add a stage, or remove them.");
        }
    }

    /** One cap a month, and the speed after it. */
    public static Policy of(double threshold, double rate) {
        return new Policy(List.of(new Stage(threshold, rate)), Window.MONTH, List.of());
    }

    public static Policy of(Plan plan) {
        return plan.isUnlimited() ? UNLIMITED : of(plan.threshold(), plan.rate());
    }

    public boolean isUnlimited() {
        return stages.isEmpty();
    }

    /** False if so much data in a month cannot reach a stage, whenever it is used. */
    public boolean maySlow(double demand) {
        return !isUnlimited() && demand > stages.get(0).threshold();
    }

    /** Whether the paper's model can express it: at most one stage, by the month, with no free hours. */
    public boolean isPlain() {
        return stages.size() <= 1 && window == Window.MONTH && freeHours.isEmpty();
    }

    /**
     * The plan that stands for this policy where only one cap and one speed can be taken. It is exact for a
     * {@linkplain #isPlain plain} policy. Otherwise it is the first stage, with 30 days' worth of a daily threshold,
     * and takes no account of later stages or free hours.
     */
    public Plan nearestPlan() {
        if (isUnlimited()) {
            return Plan.UNLIMITED;
        }
        Stage first = stages.get(0);
        return new Plan(first.threshold() * (window == Window.DAY ? 30 : 1), first.rate());
    }

    /** A copy with every rate in another unit. */
    public Policy withRates(DoubleUnaryOperator conversion) {
        return new Policy(
                stages.stream()
                        .map(stage -> new Stage(stage.threshold(), conversion.applyAsDouble(stage.rate())))
                        .toList(),
                window,
                freeHours);
    }

    /** Places count from 0, as in a file; the words count from 1, as people do. */
    private static void requireFollows(Stage before, Stage stage, int index) {
        String place = "stages[" + index + "]";
        String name = "stage " + (index + 1);
        if (stage.threshold() <= before.threshold()) {
            throw new InvalidInputException(
                    place + ".threshold",
                    name + " starts at " + show(stage.threshold()) + ", which is not above stage " + index + "'s "
                            + show(before.threshold()) + ". List the stages by rising threshold.");
        }
        if (before.rate() == 0) {
            throw new InvalidInputException(
                    place + ".threshold",
                    name + " can never be reached, since stage " + index + " cuts the subscriber off. Remove it, or"
                            + " give stage " + index + " a speed above 0.");
        }
        if (stage.rate() > before.rate()) {
            throw new InvalidInputException(
                    place + ".rate",
                    name + " has a speed of " + show(stage.rate()) + ", which is above stage " + index + "'s "
                            + show(before.rate()) + ". Using more data must not make a subscriber faster.");
        }
    }

    private static List<Integer> checkedHours(List<Integer> hours) {
        for (int i = 0; i < hours.size(); i++) {
            if (hours.get(i) < 0 || hours.get(i) >= HOURS_A_DAY) {
                throw new InvalidInputException(
                        "freeHours[" + i + "]", "must be an hour from 0 to 23, but is " + hours.get(i) + ".");
            }
        }
        List<Integer> distinct = hours.stream().sorted().distinct().toList();
        if (distinct.size() == HOURS_A_DAY) {
            throw new InvalidInputException(
                    "freeHours", "every hour is free, so stage 1 is never reached. Free fewer, or remove the cap.");
        }
        return distinct;
    }
}
