package dev.tierlab.design.ui;

import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.ui.chart.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Pulls a chart's columns out of a list of results. */
public final class Marks {
    private Marks() {}

    public static <T> double[] of(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    static double[] caps(List<PlanOutcome> points) {
        return of(points, point -> point.plan().threshold());
    }

    static double[] speeds(List<PlanOutcome> points, Units units) {
        return of(points, point -> units.fromEngineRate(point.plan().rate()));
    }

    static Series dot(String name, double x, double y) {
        return Series.dots(name, new double[] {x}, new double[] {y});
    }
}
