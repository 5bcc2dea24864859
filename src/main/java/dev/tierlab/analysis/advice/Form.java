package dev.tierlab.analysis.advice;

import dev.tierlab.engine.menu.PolicyForm;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Traffic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of policy that are set side by side. */
public enum Form {
    MONTHLY_CAP("A monthly cap"),
    TWO_STAGES("Two stages"),
    DAILY_CAP("A daily cap"),
    FREE_NIGHTS("Free nights");

    /** In hours. A shorter span is not worth selling, and a longer one is no night. */
    private static final int SHORTEST_NIGHT = 3;

    private static final int LONGEST_NIGHT = 8;
    private static final int DAYS = 30;

    private final String label;

    Form(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The variants among which the search chooses. */
    List<PolicyForm> variants(Traffic unthrottled, @Nullable Link link) {
        return switch (this) {
            case MONTHLY_CAP -> List.of(PolicyForm.MONTHLY);
            case TWO_STAGES -> List.of(PolicyForm.TWO_STAGES);
            case DAILY_CAP -> List.of(PolicyForm.DAILY);
            case FREE_NIGHTS ->
                nights(unthrottled, link).stream().map(PolicyForm::freeIn).toList();
        };
    }

    /** For each length, the span that carries least, and the one that is least often over the link. */
    static List<List<Integer>> nights(Traffic load, @Nullable Link link) {
        double[] data = new double[Policy.HOURS_A_DAY];
        double[] timesOver = new double[Policy.HOURS_A_DAY];
        for (int hour = 0; hour < load.hours(); hour++) {
            data[hour % Policy.HOURS_A_DAY] += load.data(hour);
            timesOver[hour % Policy.HOURS_A_DAY] += link == null || link.carries(load.rate(hour)) ? 0 : 1;
        }
        return IntStream.rangeClosed(SHORTEST_NIGHT, LONGEST_NIGHT)
                .boxed()
                .flatMap(length -> Stream.of(
                        leastSpan(length, bySum(data)),
                        leastSpan(length, bySum(timesOver).thenComparing(bySum(data)))))
                .distinct()
                .toList();
    }

    /** A daily cap goes in round steps of its own: the greatest 1, 2 or 5 within a thirtieth of the monthly step. */
    SellingRules selling(SellingRules monthly) {
        if (this != DAILY_CAP) {
            return monthly;
        }
        BigDecimal leading =
                BigDecimal.valueOf(monthly.thresholdStep() / DAYS).round(new MathContext(1, RoundingMode.DOWN));
        int digit = leading.unscaledValue().intValueExact();
        long round = digit >= 5 ? 5 : digit >= 2 ? 2 : 1;
        return new SellingRules(
                monthly.minRate(),
                BigDecimal.valueOf(round * DAYS, leading.scale()).doubleValue(),
                monthly.rateStep());
    }

    /** So many hours of the day in a row, past midnight if need be. Of equals, the first to start. */
    private static List<Integer> leastSpan(int length, Comparator<List<Integer>> order) {
        return IntStream.range(0, Policy.HOURS_A_DAY)
                .mapToObj(start -> IntStream.range(start, start + length)
                        .mapToObj(hour -> hour % Policy.HOURS_A_DAY)
                        .toList())
                .min(order)
                .orElseThrow();
    }

    private static Comparator<List<Integer>> bySum(double[] byHourOfDay) {
        return Comparator.comparingDouble(
                hours -> hours.stream().mapToDouble(hour -> byHourOfDay[hour]).sum());
    }
}
