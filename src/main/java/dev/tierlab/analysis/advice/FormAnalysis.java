package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.advice.FormComparison.Row;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.replay.Traffic;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** "Which form serves best?": each {@link Form} at its own best values, within the same limits as the advice. */
public final class FormAnalysis extends Analysis<Assumptions, FormComparison> {
    public static final FormAnalysis INSTANCE = new FormAnalysis();

    private static final int MOST_SUBSCRIBERS_IF_SMALL = 10_000;

    /** A lead of less than this share of revenue is within what the search and the steps can make. */
    private static final double SLIGHT_LEAD = 0.005;

    private FormAnalysis() {
        super("advice-forms", 2, Assumptions.class, ResultFormat.json(FormComparison.class));
    }

    @Override
    public String title(Assumptions request) {
        return "Which form serves best";
    }

    @Override
    public ResultAddress address(Assumptions request) {
        return request.address().with("view", "forms");
    }

    @Override
    public boolean isSmall(ResolvedScenario input, Assumptions request) {
        return input.market().size() <= MOST_SUBSCRIBERS_IF_SMALL && AdviceAnalysis.INSTANCE.isSmall(input, request);
    }

    @Override
    public FormComparison compute(ResolvedScenario input, Assumptions request, Work<FormComparison> work) {
        MenuStudy saved = MenuStudy.of(request.applyTo(input));
        MenuStudy study = saved.replayed();
        Map<Form, MenuAdvice> searched = searchEach(study, work);
        List<Row> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>(List.of(FormComparison.NO_SHIFT));
        for (Form form : Form.values()) {
            MenuAdvice found = Objects.requireNonNull(searched.get(form));
            MenuEffect menu = found.recommended();
            rows.add(
                    menu == null
                            ? new Row(form, null, null)
                            : new Row(
                                    form,
                                    study.figures(menu),
                                    MoneysWorth.in(study.market())
                                            .of(study.today().loss() - menu.loss())));
            if (found.capRuleDropped()) {
                notes.add(form.label()
                        + ": a cap is lower than what the speed after it carries, since no other menu of this form qualifies."
                        + " That freedom counts in its favour against any row that keeps the rule.");
            }
        }
        if (isMonthly(Objects.requireNonNull(searched.get(Form.TWO_STAGES)))) {
            notes.add("A second stage gains nothing in any tier, so that row is the monthly cap.");
        }
        notes.addAll(basis(saved, study));
        List<Row> ranked = rows.stream()
                .filter(row -> row.menu() != null)
                .sorted(Comparator.comparingDouble(
                        row -> Objects.requireNonNull(row.menu()).loss()))
                .toList();
        if (!ranked.isEmpty()) {
            Row best = ranked.get(0);
            CloseTiers.warning(study, Objects.requireNonNull(best.menu()))
                    .ifPresent(text -> notes.add(0, best.form().label() + ": " + text));
        }
        return new FormComparison(
                sentence(study, ranked),
                notes,
                study.today(),
                rows,
                ranked.isEmpty() ? null : ranked.get(0).form());
    }

    /** The other forms start from the best monthly caps. */
    private static Map<Form, MenuAdvice> searchEach(MenuStudy study, Progress progress) {
        Traffic unthrottled = study.hours().replay().unthrottled();
        Map<Form, MenuAdvice> found = new EnumMap<>(Form.class);
        List<Menu> known = new ArrayList<>();
        for (Form form : Form.values()) {
            progress.report((double) found.size() / Form.values().length, form.label());
            MenuRules rules =
                    study.rules().withSelling(form.selling(study.rules().selling()));
            MenuAdvice advice = study.advisor()
                    .recommendInForm(
                            rules, form.variants(unthrottled, study.market().link()), List.copyOf(known), progress);
            found.put(form, advice);
            if (form == Form.MONTHLY_CAP && advice.recommended() != null) {
                known.add(advice.recommended().menu());
            }
        }
        // Monthly caps are of both forms, so whichever search met the better ones answers for both.
        MenuAdvice monthly = Objects.requireNonNull(found.get(Form.MONTHLY_CAP));
        MenuAdvice staged = Objects.requireNonNull(found.get(Form.TWO_STAGES));
        if (isMonthly(staged)) {
            found.put(Form.MONTHLY_CAP, staged);
        } else if (loss(monthly) <= loss(staged)) {
            found.put(Form.TWO_STAGES, monthly);
        }
        return found;
    }

    private static double loss(MenuAdvice advice) {
        return advice.recommended() == null
                ? Double.POSITIVE_INFINITY
                : advice.recommended().loss();
    }

    private static boolean isMonthly(MenuAdvice advice) {
        return advice.recommended() != null && advice.recommended().menu().isPlain();
    }

    private static List<String> basis(MenuStudy saved, MenuStudy study) {
        List<String> notes = new ArrayList<>();
        if (!study.today().fits()) {
            notes.add(
                    "Today's menu does not fit " + study.limits().broken(study.today())
                            + ", and no figure counts what that costs. So a menu that does fit can show a negative gain, and still be the one to sell.");
        }
        if (saved.market().link() == null) {
            notes.add(
                    "No link is set, so these menus are held to the monthly volume alone. Enter the link's speed to design for the evening.");
        }
        if (!saved.market().replaysRegrets()) {
            notes.add(
                    "Every row, today's too, is judged hour by hour. The advice judges plain caps by the month's average speed, which counts fewer as slowed, so its figures differ from these, and its menu may too.");
        }
        if (daysAreAlike(saved)) {
            notes.add(
                    "Only monthly totals are known, so every day is taken to be alike. That flatters a daily cap, which would also slow a light user on one heavy day. Import usage by day or hour before you choose it.");
        }
        return notes;
    }

    private static String sentence(MenuStudy study, List<Row> ranked) {
        if (ranked.isEmpty()) {
            return "No form has a menu that fits " + study.limits().name()
                    + (study.rules().revenueGoal() > 0
                            ? " and keeps " + study.words().goal()
                            : "") + ". The advice says which limit to ease.";
        }
        Row best = ranked.get(0);
        MenuFigures today = study.today();
        if (today.fits()
                && study.meetsGoal(today)
                && today.loss() <= Objects.requireNonNull(best.menu()).loss()) {
            return "Keep today's menu: no form does better for you and your subscribers together.";
        }
        String verdict = best.form().label()
                + (best.form() == Form.TWO_STAGES || best.form() == Form.FREE_NIGHTS ? " serve" : " serves") + " best";
        Row monthly = ranked.stream()
                .filter(row -> row.form() == Form.MONTHLY_CAP)
                .findFirst()
                .orElse(null);
        if (monthly == null) {
            return verdict + ", and no menu of monthly caps qualifies.";
        }
        Double worth = best.worth();
        Double monthlyWorth = monthly.worth();
        if (best.form() == Form.MONTHLY_CAP || worth == null || monthlyWorth == null) {
            return verdict + ".";
        }
        double lead = FormTable.roughly(worth) - FormTable.roughly(monthlyWorth);
        return verdict + ": that is worth about " + study.money().amount(FormTable.roughly(lead))
                + (study.format().units() == Units.REAL ? " a month" : " a cycle")
                + " more than the best monthly cap, to you and your subscribers together."
                + (lead < SLIGHT_LEAD * today.revenue()
                        ? " That is under " + Formats.percent(SLIGHT_LEAD)
                                + " of revenue, so the simpler monthly cap will do as well."
                        : best.form() == Form.DAILY_CAP && daysAreAlike(study)
                                ? " Only monthly totals are known, which flatters it, so check with usage by day or hour first."
                                : "");
    }

    private static boolean daysAreAlike(MenuStudy study) {
        return IntStream.range(0, study.market().market().size())
                .allMatch(study.hours().replay().wants()::isSpread);
    }
}
