package dev.tierlab.analysis.chart;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tierlab.analysis.export.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a chart shows, on screen or in print. Keep live charts under about 500 dots, by binning: each update draws them all. */
public final class Plot {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Cap> caps = new ArrayList<>();
    private boolean glides;

    /** A labelled line across the chart, at a value of axis "x" or "y". */
    record Rule(String axis, double value, String label) {}

    /** A tier's cap and where it last was; null stands for none. */
    record Cap(int tier, @Nullable Double value, @Nullable Double was, String label, String more, boolean inRow) {}

    public Plot(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    public Plot add(Series more) {
        series.add(more);
        return this;
    }

    /** A labelled vertical line. */
    public Plot markX(double value, String label) {
        return rule("x", value, label);
    }

    /** A labelled horizontal line. */
    public Plot markY(double value, String label) {
        return rule("y", value, label);
    }

    /**
     * On screen, dots and caps glide from where the last plot had them, and the axes are drawn only when they change.
     * Such a plot has fixed axes, and no lines, areas or ribbons.
     */
    public Plot gliding() {
        glides = true;
        return this;
    }

    /** In a gliding plot, a vertical line in a tier's colour, and a dashed one where it was. Either may be infinite. */
    public Plot markCap(int tier, double value, double was, String label) {
        caps.add(new Cap(tier, Series.finiteOrNull(value), Series.finiteOrNull(was), label, "", false));
        return this;
    }

    /** The same across the tier's own row of a category axis, which is shaded past the cap. The label goes on with {@code more} where there is room. */
    public Plot markCapInRow(int tier, double value, double was, String label, String more) {
        caps.add(new Cap(tier, Series.finiteOrNull(value), Series.finiteOrNull(was), label, more, true));
        return this;
    }

    /** The same numbers with a row for each mark. */
    public Table table(String title) {
        List<String> columns = Stream.of("x", "x2", "y", "y2")
                .filter(column -> series.stream().anyMatch(each -> each.has(column)))
                .toList();
        boolean noted = series.stream().anyMatch(Series::hasNotes);
        List<String> headers = new ArrayList<>(List.of("Series"));
        columns.forEach(column -> headers.add(axisOf(column).title() + (column.length() > 1 ? ", up to" : "")));
        if (noted) {
            headers.add("Note");
        }
        return new Table(
                title,
                headers,
                () -> series.stream()
                        .flatMap(each ->
                                IntStream.range(0, each.size()).mapToObj(mark -> row(each, mark, columns, noted))));
    }

    /** What the browser draws it from. */
    public String toJson(String title) {
        return JSON.valueToTree(Map.of(
                        "title",
                        title,
                        "x",
                        x,
                        "y",
                        y,
                        "series",
                        series.stream().map(Series::toJson).toList(),
                        "rules",
                        rules,
                        "caps",
                        caps,
                        "glides",
                        glides))
                .toString();
    }

    boolean isForScreenOnly() {
        return glides || series.stream().anyMatch(each -> each.shape() == Series.Shape.RIBBONS);
    }

    List<Series> series() {
        return series;
    }

    List<Rule> rules() {
        return rules;
    }

    private List<?> row(Series of, int mark, List<String> columns, boolean noted) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(of.name()));
        for (String column : columns) {
            Double value = of.value(column, mark);
            List<String> names = axisOf(column).categories();
            int position = value == null ? -1 : (int) Math.round(value);
            cells.add(position >= 0 && position < names.size() ? names.get(position) : value);
        }
        if (noted) {
            cells.add(of.note(mark));
        }
        return cells;
    }

    Axis axisOf(String column) {
        return column.startsWith("x") ? x : y;
    }

    private Plot rule(String axis, double value, String label) {
        if (Double.isFinite(value)) {
            rules.add(new Rule(axis, value, label));
        }
        return this;
    }
}
