package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.advice.Advice.Remedy;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Obstacle;
import dev.tierlab.engine.menu.Obstacle.Limit;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.ReplayResult;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** Says which limit stands in the way of every menu, and what to enter in its place. */
final class Remedies {
    /** As many as {@link Units#data} writes, so that the value that is read can be typed. */
    private static final MathContext CAPACITY_DIGITS = new MathContext(4, RoundingMode.UP);

    private Remedies() {}

    static List<Remedy> of(MenuStudy study, List<Obstacle> obstacles) {
        return obstacles.stream().map(obstacle -> remedy(study, obstacle)).toList();
    }

    static String sentence(MenuStudy study, List<Remedy> remedies) {
        Link link = study.market().link();
        boolean linkInTheWay = remedies.stream().anyMatch(remedy -> remedy.limit() == Limit.LINK);
        boolean goalInTheWay = remedies.stream().anyMatch(remedy -> remedy.limit() == Limit.REVENUE_GOAL);
        boolean jointly = remedies.stream().anyMatch(remedy -> !remedy.sufficient());
        String problem = goalInTheWay && !jointly
                ? "No menu that fits " + study.limits().name() + " keeps "
                        + study.words().goal() + "."
                : link != null && linkInTheWay
                        ? whyTheLinkFails(study, link, remedies)
                        : "No menu that can be sold fits a monthly volume of "
                                + study.format()
                                        .units()
                                        .data(study.market().market().capacity()) + ".";
        List<String> steps = remedies.stream()
                .map(remedy -> action(study, remedy.limit(), remedy.value()))
                .toList();
        String freeing = goalInTheWay && study.rules().freedPrices().isEmpty()
                ? " Letting prices move may help too: enter a lowest and a highest price for a tier."
                : "";
        return problem + " " + capitalised(String.join(jointly ? ", and " : ", or ", steps)) + "." + freeing;
    }

    /** That no cap can save the link is said only where it is proven. */
    private static String whyTheLinkFails(MenuStudy study, Link link, List<Remedy> remedies) {
        PlanFormat format = study.format();
        Plan tightest = study.steps().tightestPlan(format.units());
        Replay replay = study.hours().replay();
        String today =
                " Today's menu needs " + enough(format.units(), study.limits().linkLoad(study.today())) + ".";
        if (link.holds(replay.leastLoad(tightest.threshold(), tightest.rate(), Progress.NONE))) {
            boolean volumeToo = remedies.stream().anyMatch(remedy -> remedy.limit() == Limit.CAPACITY);
            return "No menu that can be sold holds on a link of " + format.link(link)
                    + (volumeToo ? " and fits the monthly volume." : ".") + today;
        }
        ReplayResult month = replay.run(
                Collections.nCopies(study.market().market().tierCount(), Policy.of(tightest)),
                study.market().homes(),
                Progress.NONE);
        double underCap = month.shareUnderCap(month.load().busiestHours(link.percentile()));
        return "No monthly cap can save a link of " + format.link(link) + ". Even with everyone on "
                + format.plan(tightest) + ", "
                + (underCap >= 0.5
                        ? Formats.percent(underCap)
                                + " of the busiest hours' traffic comes from subscribers who are still under the cap."
                        : "the speed after the cap lets too much through.")
                + today;
    }

    /** A link in words, rounded up so that it would do. */
    static String enough(Units units, double rate) {
        return units.speed(digits -> Formats.number(linkRate(units, rate), CAPACITY_DIGITS.getPrecision()));
    }

    /** In the scenario's units, rounded up. */
    private static double linkRate(Units units, double rate) {
        return BigDecimal.valueOf(Formats.rounded(units.fromEngineRate(rate), 13))
                .round(CAPACITY_DIGITS)
                .doubleValue();
    }

    private static Remedy remedy(MenuStudy study, Obstacle obstacle) {
        double value = switch (obstacle.limit()) {
            case REVENUE_GOAL -> Math.floor(obstacle.nearest() * 1000 * (1 + 1e-13)) / 1000;
            case CAPACITY ->
                BigDecimal.valueOf(obstacle.nearest()).round(CAPACITY_DIGITS).doubleValue();
            case LINK -> linkRate(study.format().units(), obstacle.nearest());
            case MIN_RATE -> Formats.rounded(study.format().units().fromEngineRate(obstacle.nearest()), 13);
        };
        return new Remedy(
                obstacle.limit(),
                value,
                obstacle.sufficient(),
                capitalised(action(study, obstacle.limit(), value)) + ".");
    }

    private static String action(MenuStudy study, Limit limit, double value) {
        Units units = study.format().units();
        return switch (limit) {
            case REVENUE_GOAL -> "lower the revenue goal to " + Formats.percent(value);
            case CAPACITY -> "raise the capacity to " + units.data(value);
            case LINK -> "raise the link to " + enough(units, units.toEngineRate(value));
            case MIN_RATE ->
                value == 0
                        ? "allow a cut-off after the cap, with a lowest speed of 0"
                        : "lower the lowest speed to " + study.format().speed(units.toEngineRate(value));
        };
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
