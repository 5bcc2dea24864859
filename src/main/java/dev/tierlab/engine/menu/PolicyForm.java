package dev.tierlab.engine.menu;

import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Wants;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/**
 * A family of policies. Each is known by a monthly cap and a speed, so that one search serves every form.
 *
 * @param window a daily cap is a thirtieth of the monthly one
 * @param freeHours the hours of the day in which no tier is counted or slowed
 * @param secondStage whether each tier may have a second, higher cap with a lower speed
 */
public record PolicyForm(Policy.Window window, List<Integer> freeHours, boolean secondStage) {
    /** One cap a month, and one speed. */
    public static final PolicyForm MONTHLY = new PolicyForm(Policy.Window.MONTH, List.of(), false);

    /** One cap a day, and one speed. */
    public static final PolicyForm DAILY = new PolicyForm(Policy.Window.DAY, List.of(), false);

    /** One or two caps a month, each with its speed. */
    public static final PolicyForm TWO_STAGES = new PolicyForm(Policy.Window.MONTH, List.of(), true);

    public PolicyForm {
        freeHours = List.copyOf(freeHours);
    }

    /** A monthly cap that neither counts nor slows in these hours of the day. */
    public static PolicyForm freeIn(List<Integer> hours) {
        return new PolicyForm(Policy.Window.MONTH, hours, false);
    }

    /** The policy with a stage for each of these plans, of which none may be unlimited. */
    public Policy policy(Plan... stages) {
        return new Policy(
                Arrays.stream(stages)
                        .map(plan -> new Policy.Stage(inWindow(plan.threshold()), plan.rate()))
                        .toList(),
                window,
                freeHours);
    }

    /** A day's share is rounded to seven digits, so that a thirtieth of 3 is 0.1. */
    private double inWindow(double monthlyCap) {
        return window == Policy.Window.MONTH
                ? monthlyCap
                : BigDecimal.valueOf(monthlyCap / Wants.DAYS)
                        .round(MathContext.DECIMAL32)
                        .doubleValue();
    }
}
