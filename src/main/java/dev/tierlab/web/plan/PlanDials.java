package dev.tierlab.web.plan;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.plan.PlanGroup;
import dev.tierlab.engine.plan.Frontier;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.parts.Slider;
import dev.tierlab.web.parts.Ui;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** A slider and a field each for the cap and the speed. The address holds them once they leave the recommendation. */
final class PlanDials extends Div {
    static final String CAP = "cap";
    static final String SPEED = "speed";

    private static final long serialVersionUID = 1L;
    private static final int SLIDER_STEPS = 400;
    private static final int SHOWN_DIGITS = 4;

    private final ViewState view;
    private final Units units;
    private final PlanFormat format;
    private final Frontier frontier;
    private final Plan recommended;
    private final Consumer<Plan> onChange;
    private final Dial cap;
    private final Dial speed;
    private final Checkbox onFrontier = new Checkbox("Stay on the frontier");
    private Plan plan;

    private record Dial(NumberField field, Slider slider) {
        void show(double value, double rounded, String words) {
            // What was typed keeps all its digits.
            if (field.isEmpty() || Math.abs(field.getValue() - value) > 1e-12 * value) {
                field.setValue(rounded);
            }
            field.setInvalid(false);
            slider.setValue(value, words);
        }
    }

    PlanDials(ViewState view, PlanGroup group, Plan best, Consumer<Plan> onChange) {
        this.view = view;
        this.units = group.input().units();
        this.format = group.format();
        this.frontier = group.frontier();
        this.onChange = onChange;
        Plan reach = group.reach();
        recommended = best.isUnlimited() ? reach : best;
        double askedCap = view.getDouble(CAP, -1);
        double askedSpeed = view.getDouble(SPEED, -1);
        plan = new Plan(
                askedCap >= 0 ? askedCap : recommended.threshold(),
                askedSpeed >= 0 ? units.toEngineRate(askedSpeed) : recommended.rate());
        cap = dial(
                units.dataTitle("Data cap"),
                "T: the data after which a subscriber is slowed.",
                reach.threshold(),
                this::moveCap);
        speed = dial(
                units.rateTitle("Speed after the cap"),
                "r: the speed for the rest of the cycle.",
                units.fromEngineRate(reach.rate()),
                value -> moveSpeed(units.toEngineRate(value)));
        onFrontier.setTooltipText("Moving one sets the other to the most that fits the monthly volume.");
        onFrontier.setVisible(!frontier.isUnlimited());
        addClassName("dials");
        add(Ui.box("row", onFrontier, Ui.quietButton("Back to the best plan", () -> set(recommended))));
        showPlan();
    }

    Plan plan() {
        return plan;
    }

    /** For a point picked on the chart, in the scenario's units. */
    void pick(double threshold, double rate) {
        plan = new Plan(plan.threshold(), units.toEngineRate(rounded(Math.max(0, rate))));
        moveCap(rounded(Math.max(0, threshold)));
    }

    private Dial dial(String label, String help, double max, DoubleConsumer move) {
        NumberField field = new NumberField(label);
        field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        field.setTooltipText(help);
        field.setManualValidation(true);
        field.setErrorMessage("Enter 0 or more.");
        field.addValueChangeListener(change -> {
            Double value = change.getValue();
            field.setInvalid(value == null || value < 0 || Double.isInfinite(units.toEngineRate(value)));
            if (change.isFromClient() && value != null && !field.isInvalid()) {
                move.accept(value);
            }
        });
        Slider slider = new Slider("Slide: " + label, 0, max, max / SLIDER_STEPS);
        slider.onSlide(value -> move.accept(rounded(Math.max(0, value))));
        add(Ui.box("dial", field, slider));
        return new Dial(field, slider);
    }

    private void moveCap(double threshold) {
        double fitting = Math.min(threshold, frontier.maxThreshold());
        set(
                onFrontier.getValue()
                        ? new Plan(fitting, frontier.rateAt(fitting).orElse(0))
                        : new Plan(threshold, plan.rate()));
    }

    private void moveSpeed(double rate) {
        if (onFrontier.getValue()) {
            OptionalDouble fitting = frontier.thresholdAt(rate);
            set(new Plan(fitting.orElse(0), fitting.isPresent() ? rate : frontier.maxRate()));
        } else {
            set(new Plan(plan.threshold(), rate));
        }
    }

    private void set(Plan chosen) {
        plan = chosen;
        boolean moved = !plan.equals(recommended);
        view.set(view.current()
                .with(CAP, moved ? Formats.exact(plan.threshold()) : null)
                .with(SPEED, moved ? Formats.exact(format.rate(plan.rate())) : null));
        showPlan();
        onChange.accept(plan);
    }

    private void showPlan() {
        cap.show(plan.threshold(), rounded(plan.threshold()), units.data(plan.threshold()));
        speed.show(format.rate(plan.rate()), format.roundedRate(plan.rate(), SHOWN_DIGITS), format.speed(plan.rate()));
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(SHOWN_DIGITS)).doubleValue();
    }
}
