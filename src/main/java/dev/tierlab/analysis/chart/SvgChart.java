package dev.tierlab.analysis.chart;

import com.google.errorprone.annotations.FormatMethod;
import dev.tierlab.analysis.chart.Series.Extent;
import dev.tierlab.analysis.chart.Series.Shape;
import dev.tierlab.analysis.export.Html;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a {@link Plot} as plain SVG, since a report must show and print with no script. */
public final class SvgChart {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 260;
    private static final int LEFT = 72;
    private static final int RIGHT = 700;
    private static final int TOP = 12;
    private static final int BOTTOM = 216;
    private static final int LABEL_HEIGHT = 15;

    private final PrintedAxis across;
    private final PrintedAxis up;
    private final StringBuilder svg = new StringBuilder();

    private SvgChart(Plot plot) {
        across = PrintedAxis.of(
                plot.axisOf("x"), values(plot, "x", mark -> DoubleStream.of(mark.left(), mark.right())), LEFT, RIGHT);
        up = PrintedAxis.of(
                plot.axisOf("y"), values(plot, "y", mark -> DoubleStream.of(mark.bottom(), mark.top())), BOTTOM, TOP);
    }

    /** An HTML figure with its caption and legend. */
    public static String figure(String title, Plot plot) {
        if (plot.isForScreenOnly()) {
            throw new IllegalArgumentException(title + " glides or has ribbons, which only the screen can draw.");
        }
        SvgChart chart = new SvgChart(plot);
        chart.drawAxes();
        // The inner picture cuts off what runs past a fixed axis. Markers on its edge stay whole.
        chart.draw(
                "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%1$d %2$d %3$d %4$d\">",
                LEFT, TOP - 1, RIGHT - LEFT, BOTTOM - TOP + 2);
        plot.series().forEach(chart::drawShapes);
        chart.draw("</svg>");
        plot.series().forEach(chart::drawMarkers);
        chart.drawRules(plot.rules());
        String legend = plot.series().stream()
                .filter(Series::isInLegend)
                .map(SvgChart::legendEntry)
                .collect(Collectors.joining());
        return format(
                "<figure><figcaption>%s</figcaption><svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%1$s\">%s</svg><div class=\"legend\">%s</div></figure>\n",
                Html.escape(title), WIDTH, HEIGHT, chart.svg, legend);
    }

    private static DoubleStream values(Plot plot, String axis, Function<Extent, DoubleStream> ofMark) {
        return DoubleStream.concat(
                plot.series().stream()
                        .flatMap(series -> runs(series).stream())
                        .flatMap(List::stream)
                        .flatMapToDouble(ofMark),
                plot.rules().stream().filter(rule -> rule.axis().equals(axis)).mapToDouble(Plot.Rule::value));
    }

    /** The stretches between a series's gaps. */
    private static List<List<Extent>> runs(Series series) {
        List<List<Extent>> runs = new ArrayList<>();
        for (int mark = 0; mark < series.size(); mark++) {
            Extent extent = series.extent(mark);
            if (extent != null) {
                if (mark == 0 || series.extent(mark - 1) == null) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(extent);
            }
        }
        return runs;
    }

    private void drawAxes() {
        up.ticks().forEach(tick -> {
            draw("<path d=\"M%d %.1fH%d\" stroke=\"#ddd\"/>", LEFT, up.at(tick), RIGHT);
            text(LEFT - 6, up.at(tick) + 4, "end", up.label(tick));
        });
        across.ticks().forEach(tick -> text(across.at(tick), BOTTOM + 18, "middle", across.label(tick)));
        text((LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle", across.axis().title());
        draw("<g transform=\"rotate(-90)\">");
        text(-(TOP + BOTTOM) / 2.0, 14, "middle", up.axis().title());
        draw("</g>");
    }

    private void drawShapes(Series series) {
        Shape shape = series.shape();
        for (List<Extent> run : runs(series)) {
            String upper = points(run, Extent::top);
            if (shape == Shape.BAND || shape == Shape.AREA) {
                Collections.reverse(run);
                draw(
                        "<polygon points=\"%s %s\" fill=\"%s\" opacity=\".2\"/>",
                        upper, points(run, Extent::bottom), color(series));
            }
            if (shape == Shape.LINE || shape == Shape.AREA) {
                draw("<polyline points=\"%s\" %s/>", upper, stroke(series));
            }
        }
        if (shape == Shape.BARS || shape == Shape.BOXES) {
            IntStream.range(0, series.size()).forEach(mark -> drawBox(series, mark));
        }
    }

    private void drawBox(Series series, int mark) {
        Extent box = series.extent(mark);
        if (box != null) {
            draw(
                    "<path d=\"M%.1f %.1fV%.1fH%.1fV%2$.1fZ\" fill=\"%s\" opacity=\"%.2f\"/>",
                    across.at(box.left()),
                    up.at(box.bottom()),
                    up.at(box.top()),
                    across.at(box.right()),
                    color(series),
                    Objects.requireNonNullElse(series.value("weight", mark), 0.8));
        }
    }

    private void drawMarkers(Series series) {
        if (series.shape() != Shape.DOTS && series.shape() != Shape.RINGS) {
            return;
        }
        for (int mark = 0; mark < series.size(); mark++) {
            Extent dot = series.extent(mark);
            if (dot != null && across.shows(dot.left()) && up.shows(dot.top())) {
                Double weight = series.value("weight", mark);
                svg.append(marker(
                        series,
                        across.at(dot.left()),
                        up.at(dot.top()),
                        weight == null ? 0.8 : 0.45 + Math.sqrt(weight)));
            }
        }
    }

    /** Each upright rule's label stands a line below the last, so that none covers another. */
    private void drawRules(List<Plot.Rule> rules) {
        String dashed = "<path d=\"M%.1f %.1f%s%d\" stroke=\"#222\" stroke-dasharray=\"4 3\"/>";
        double labelTop = TOP;
        for (Plot.Rule rule : rules) {
            if (rule.axis().equals("x") && across.shows(rule.value())) {
                double x = across.at(rule.value());
                boolean onLeft = x > WIDTH * 0.7;
                draw(dashed, x, labelTop, "V", BOTTOM);
                labelTop += LABEL_HEIGHT;
                text(x + (onLeft ? -5 : 5), labelTop - 3, onLeft ? "end" : "start", rule.label());
            } else if (rule.axis().equals("y") && up.shows(rule.value())) {
                draw(dashed, (double) LEFT, up.at(rule.value()), "H", RIGHT);
                text(RIGHT - 4, Math.max(TOP, up.at(rule.value()) - 4), "end", rule.label());
            }
        }
    }

    private static String legendEntry(Series series) {
        String swatch = switch (series.shape()) {
            case DOTS, RINGS -> marker(series, 12, 7, 0.8);
            case LINE -> format("<path d=\"M0 7H24\" %s/>", stroke(series));
            case AREA, BAND, BARS, BOXES, RIBBONS ->
                format(
                        "<path d=\"M5 1h14v12H5Z\" fill=\"%s\" opacity=\"%s\"/>",
                        color(series), series.shape() == Shape.BAND ? ".2" : ".8");
        };
        return format(
                "<span><svg width=\"24\" height=\"14\" aria-hidden=\"true\">%s</svg> %s</span>",
                swatch, Html.escape(series.name()));
    }

    private static String marker(Series series, double x, double y, double size) {
        return series.shape() == Shape.RINGS
                ? format(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"none\" stroke=\"%s\"/>",
                        x, y, 4 * size + 2.5, color(series))
                : format(
                        "<polygon points=\"%s\" fill=\"%s\" transform=\"translate(%.1f %.1f) scale(%.2f)\"/>",
                        Palette.MARKERS.get(series.marker()), color(series), x, y, size);
    }

    private static String stroke(Series series) {
        return format(
                "fill=\"none\" stroke-width=\"2\" stroke=\"%s\" stroke-dasharray=\"%s\"",
                color(series), series.isDashed() ? "6 4" : "none");
    }

    private static String color(Series series) {
        return Objects.requireNonNull(Palette.COLORS.get(series.color()));
    }

    private String points(List<Extent> run, ToDoubleFunction<Extent> height) {
        return run.stream()
                .map(mark -> format("%.1f,%.1f", across.at(mark.left()), up.at(height.applyAsDouble(mark))))
                .collect(Collectors.joining(" "));
    }

    private void text(double x, double y, String anchor, String words) {
        draw("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, Html.escape(words));
    }

    @FormatMethod
    private void draw(String markup, Object... values) {
        svg.append(format(markup, values));
    }

    @FormatMethod
    private static String format(String markup, Object... values) {
        return String.format(Locale.ROOT, markup, values);
    }
}
