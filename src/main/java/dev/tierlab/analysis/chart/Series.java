package dev.tierlab.analysis.chart;

import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.text.Formats;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One set of marks, configured by chaining. A value that is not finite leaves a gap. */
public final class Series {
    /** Colours that mean something other than a tier. */
    public enum Tone {
        PRIMARY,
        SECONDARY,
        NEUTRAL,
        /** The text colour, for what must stand out. */
        INK,
        GOOD,
        BAD
    }

    enum Shape {
        LINE,

        AREA,
        DOTS,
        RINGS,
        BARS,
        BOXES,
        BAND,
        RIBBONS
    }

    record Extent(double left, double right, double bottom, double top) {}

    private final String name;
    private final Shape shape;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private String color = "primary";
    private int marker;
    private boolean dashed;
    private boolean inLegend = true;
    private double width;
    private List<String> notes = List.of();
    private List<String> labels = List.of();
    private List<String> keys = List.of();

    private Series(String name, Shape shape, double[] x, double[] y) {
        this.name = name;
        this.shape = shape;
        columns.put("x", x);
        with("y", y);
    }

    /** Pulls one column of a series out of a list of results. */
    public static <T> double[] column(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, Shape.LINE, x, y);
    }

    public static Series area(String name, double[] x, double[] y) {
        return new Series(name, Shape.AREA, x, y);
    }

    public static Series dots(String name, double[] x, double[] y) {
        return new Series(name, Shape.DOTS, x, y);
    }

    /** Hollow marks, to circle some of another series's dots. */
    public static Series rings(String name, double[] x, double[] y) {
        return new Series(name, Shape.RINGS, x, y);
    }

    /** Bars up from 0, centred on each x. Shift the x values to stand two series side by side. */
    public static Series bars(String name, double[] x, double[] y, double width) {
        Series bars = new Series(name, Shape.BARS, x, y);
        bars.width = width;
        return bars;
    }

    /** Rectangles, for range bars, stacks and heat maps. They are cheap: a few thousand will do. */
    public static Series boxes(String name, double[] left, double[] right, double[] bottom, double[] top) {
        return new Series(name, Shape.BOXES, left, bottom).with("x2", right).with("y2", top);
    }

    /** The region between two lines. */
    public static Series band(String name, double[] x, double[] low, double[] high) {
        return new Series(name, Shape.BAND, x, low).with("y2", high);
    }

    /** Curved strips of a flow diagram, each from the height {@code from} at its left to {@code to} at its right. */
    public static Series ribbons(
            String name, double[] left, double[] right, double[] from, double[] to, double[] thickness) {
        return new Series(name, Shape.RIBBONS, left, from)
                .with("x2", right)
                .with("y2", to)
                .with("thickness", thickness);
    }

    /** A tier's colour and marker. Series that are not tiers may borrow them when the tones run out. */
    public Series tier(int tier) {
        marker = tier % Market.MAX_TIERS;
        color = Integer.toString(marker);
        return this;
    }

    public Series tone(Tone tone) {
        color = Formats.slug(tone);
        return this;
    }

    public Series dashed() {
        dashed = true;
        return this;
    }

    public Series withoutLegend() {
        inLegend = false;
        return this;
    }

    /** One from 0 to 1 for each mark: the size of a dot or ring, or the opacity of a box or ribbon. */
    public Series weights(double[] weights) {
        return with("weight", weights);
    }

    /** One line for each mark, shown in its tooltip and its table row. */
    public Series notes(List<String> newNotes) {
        notes = List.copyOf(newNotes);
        return this;
    }

    /** A few characters for each box, written across it on screen where there is room. */
    public Series labels(List<String> newLabels) {
        labels = List.copyOf(newLabels);
        return this;
    }

    /** In a {@link Plot#gliding} plot, each dot or ring starts from the nearest dot that had its key in the last plot. */
    public Series keys(List<String> newKeys) {
        keys = List.copyOf(newKeys);
        return this;
    }

    /** In a {@link Plot#gliding} plot, the y values from which dots or rings start, for those that are new. */
    public Series startingAt(double[] y) {
        return with("start", y);
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new HashMap<>(
                Map.of("color", color, "marker", marker, "dashed", dashed, "legend", inLegend, "width", width));
        json.putAll(Map.of("name", name, "shape", Formats.slug(shape), "notes", notes, "labels", labels, "keys", keys));
        columns.forEach((column, values) -> json.put(
                column, Arrays.stream(values).mapToObj(Series::finiteOrNull).toList()));
        return json;
    }

    Shape shape() {
        return shape;
    }

    /** A tone's slug or a tier's number. */
    String color() {
        return color;
    }

    int marker() {
        return marker;
    }

    boolean isDashed() {
        return dashed;
    }

    boolean isInLegend() {
        return inLegend;
    }

    /** What a mark covers, in the axes' values. Null for a gap. */
    @Nullable
    Extent extent(int mark) {
        Double x = value("x", mark);
        Double y = value("y", mark);
        Double right = has("x2") ? value("x2", mark) : x;
        Double top = has("y2") ? value("y2", mark) : y;
        if (x == null || y == null || right == null || top == null) {
            return null;
        }
        return new Extent(x - width / 2, right + width / 2, shape == Shape.BARS || shape == Shape.AREA ? 0 : y, top);
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    boolean hasNotes() {
        return !notes.isEmpty();
    }

    int size() {
        return Objects.requireNonNull(columns.get("x")).length;
    }

    String name() {
        return name;
    }

    @Nullable
    Double value(String column, int mark) {
        double[] values = columns.get(column);
        return values == null ? null : finiteOrNull(values[mark]);
    }

    String note(int mark) {
        return mark < notes.size() ? notes.get(mark) : "";
    }

    private Series with(String column, double[] values) {
        if (values.length != size()) {
            throw new IllegalArgumentException(
                    name + " has " + size() + " x values, but " + values.length + " for " + column);
        }
        columns.put(column, values);
        return this;
    }

    static @Nullable Double finiteOrNull(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
