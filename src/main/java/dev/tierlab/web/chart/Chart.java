package dev.tierlab.web.chart;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.dom.DebouncePhase;
import com.vaadin.flow.dom.DomListenerRegistration;
import com.vaadin.flow.dom.Element;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.export.FileNames;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A titled chart with a legend, tooltips, its numbers as a table, and its picture as a file. Set its height by CSS. */
@JavaScript("context://webjars/apexcharts/3.30.0/dist/apexcharts.min.js")
public final class Chart extends Div {
    private static final long serialVersionUID = 1L;
    private static final int MILLIS_BETWEEN_DRAGS = 100;
    private static final int OWN_BUTTONS = 2;

    /** A place on a chart, in the axes' own values. */
    public record Point(double x, double y) {}

    private final Element canvas = new Element("tier-chart");
    private final Span heading = Ui.text("chart-title", "");
    private final Div head;
    private Plot plot = new Plot(Axis.of(""), Axis.of(""));
    private @Nullable Table table;

    public Chart(String title) {
        addClassName("chart");
        setHeading(title);
        head = Ui.box(
                "chart-head",
                heading,
                Ui.iconButton(VaadinIcon.TABLE, "Show as a table", this::openTable),
                Ui.iconButton(VaadinIcon.PICTURE, "Save as an image", this::saveImage));
        add(head);
        getElement().appendChild(canvas);
    }

    /** Puts buttons of the caller's beside the title. */
    public void addControls(Component... controls) {
        for (Component control : controls) {
            head.addComponentAtIndex(head.getComponentCount() - OWN_BUTTONS, control);
        }
    }

    /** Takes effect on the picture with the next {@link #show}. */
    public void setHeading(String title) {
        heading.setText(title);

        getElement().setAttribute("role", "figure").setAttribute("aria-label", title);
    }

    public Chart show(Plot newPlot) {
        return show(newPlot, null);
    }

    /** With a table of its own, for a plot whose coordinates are only a layout. */
    public Chart show(Plot newPlot, @Nullable Table newTable) {
        table = newTable;
        plot = newPlot;
        canvas.setProperty("plot", plot.toJson(heading.getText()));
        return this;
    }

    /** A vertical line that moves without a redraw; NaN hides it. */
    public void setCursor(double x) {
        canvas.setAttribute("data-cursor", Double.toString(x));
    }

    /** Hears clicks. A click near a dot gives that dot's own values. */
    public void onClick(Consumer<Point> listener) {
        listen("chart-click", listener);
    }

    /** Hears presses, and drags several times a second. */
    public void onDrag(Consumer<Point> listener) {
        listen("chart-drag", listener)
                .debounce(
                        MILLIS_BETWEEN_DRAGS,
                        DebouncePhase.LEADING,
                        DebouncePhase.INTERMEDIATE,
                        DebouncePhase.TRAILING);
    }

    private DomListenerRegistration listen(String event, Consumer<Point> listener) {
        canvas.setAttribute("data-" + event, true);
        return canvas.addEventListener(
                        event,
                        heard -> listener.accept(new Point(
                                heard.getEventData().getNumber("event.detail.x"),
                                heard.getEventData().getNumber("event.detail.y"))))
                .addEventData("event.detail.x")
                .addEventData("event.detail.y");
    }

    private void openTable() {
        Dialog dialog = Ui.dialog(heading.getText());
        dialog.add(new TableView(table == null ? plot.table(heading.getText()) : table));
        dialog.open();
    }

    private void saveImage() {
        canvas.callJsFunction("saveImage", FileNames.of(heading.getText(), "png"));
    }
}
