package dev.tierlab.scenario.usage;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.usage.cell.Dates;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.entries.Survey;
import dev.tierlab.scenario.usage.entries.UsageCalendar;
import dev.tierlab.scenario.usage.entries.UsageCalendar.MonthTotal;
import dev.tierlab.scenario.usage.source.Cells;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Settles which days of a file count, or asks, and how their usage becomes a month's. */
final class PeriodChoice {
    private static final int DAYS_OF_A_CYCLE = 30;
    private static final int DAYS_OF_THE_SHORTEST_MONTH = 28;
    private static final int DAYS_OF_THE_LONGEST_MONTH = 31;

    private final Findings findings;
    private final @Nullable String month;
    private final @Nullable Moment from;
    private final @Nullable Moment to;
    private final @Nullable String scale;

    /**
     * The seconds that count, and the number of months that they make.
     *
     * @param period null if the dates play no part
     */
    record Window(long from, long to, double months, Reconciliation.@Nullable Period period) {
        static final Window EVERYTHING = new Window(0, Long.MAX_VALUE, 1, null);

        double perMonth(double gb) {
            return gb / months;
        }
    }

    /** Some days, and how many of them have usage. */
    private record Stretch(String name, long from, long to, int months, int covered, boolean whole) {
        int days() {
            return (int) ((to - from) / Moment.DAY);
        }
    }

    /** Checks what was given, before any row is read. */
    PeriodChoice(Findings findings) {
        this.findings = findings;
        String given = findings.given(Setting.MONTH);
        month = given == null ? null : given.strip().toLowerCase(Locale.ROOT);
        from = day(Setting.FROM);
        to = day(Setting.TO);
        scale = findings.givenChoice(Setting.SCALE);
        if (namesAMonth() && namedMonth(false) == null && namedMonth(true) == null) {
            throw Findings.notOneOf(
                    Setting.MONTH,
                    String.valueOf(month),
                    List.of("a month such as 2024-03", Setting.MEAN, Setting.ALL));
        }
        if (month != null && (from != null || to != null)) {
            throw new InvalidInputException(
                    Setting.MONTH.flag(),
                    "cannot go with " + Setting.FROM.flag() + " or " + Setting.TO.flag() + ". Give a month or days.");
        }
        if (from != null && to != null && to.end() <= from.second()) {
            throw new InvalidInputException(Setting.TO.flag(), "is before " + Setting.FROM.flag() + ". Swap the two.");
        }
    }

    private @Nullable Moment day(Setting setting) {
        String given = findings.given(setting);
        if (given == null) {
            return null;
        }
        Moment day =
                given.strip().matches("\\d{4}-\\d\\d(-\\d\\d)?") ? new Dates(false).moment(given.strip(), 0) : null;
        if (day == null) {
            throw new InvalidInputException(setting.flag(), Cells.quote(given) + " is not a day such as 2024-03-15.");
        }
        findings.settle(setting, given.strip());
        return day;
    }

    private boolean namesAMonth() {
        return month != null && !month.equals(Setting.MEAN) && !ignoresDates();
    }

    /** In a file that names no year, 2024-03, march and 3 all mean March. */
    private @Nullable YearMonth namedMonth(boolean withoutYear) {
        Moment named = month != null && month.matches("\\d{4}-\\d\\d") ? new Dates(false).moment(month, 0) : null;
        if (!withoutYear) {
            return named == null ? null : Moment.monthOf(named.second());
        }
        Month ofYear = named != null ? Moment.monthOf(named.second()).getMonth() : Dates.month(String.valueOf(month));
        return ofYear == null ? null : YearMonth.of(Moment.UNNAMED_YEAR, ofYear);
    }

    boolean ignoresDates() {
        return Setting.ALL.equals(month);
    }

    /** Whether the user has named a month or days. */
    boolean isNamed() {
        return namesAMonth() || from != null || to != null;
    }

    /** For a file whose dates, if it has any, play no part. */
    Window withoutDates() {
        if (isNamed()) {
            throw new InvalidInputException(
                    (namesAMonth() ? Setting.MONTH : from != null ? Setting.FROM : Setting.TO).flag(),
                    "needs a column of dates. Name it with " + Setting.DATE_COLUMN.flag() + ".");
        }
        if (ignoresDates()) {
            findings.settle(Setting.MONTH, Setting.ALL);
        }
        return Window.EVERYTHING;
    }

    Window choose(UsageCalendar calendar, Survey survey, boolean hasIds) {
        if (isNamed() && (findings.isOpen(Setting.DATE_ORDER) || findings.isOpen(Setting.DATE_COLUMN))) {
            // Under the answer that is assumed for now, the file may well lack the period.
            findings.assume(Setting.MONTH, "every date");
            return Window.EVERYTHING;
        }
        List<MonthTotal> main = calendar.mainMonths();
        List<Choice> choices = choices(calendar, hasIds);
        findings.offer(Setting.MONTH, choices);
        if (from != null || to != null) {
            return scaled(days(
                    from == null ? calendar.start() : from.second(), to == null ? calendar.end() : to.end(), calendar));
        }
        boolean withoutYear = main.get(0).month().getYear() == Moment.UNNAMED_YEAR;
        YearMonth named = namesAMonth() ? namedMonth(withoutYear) : null;
        YearMonth opening = Moment.monthOf(survey.firstStart());
        boolean opensNamedMonth = opening.equals(named) && opening.equals(Moment.monthOf(survey.lastStart()));
        if (survey.isOneBillingCycle() && calendar.months().size() > 1 && (!namesAMonth() || opensNamedMonth)) {
            findings.settle(Setting.MONTH, Setting.ALL);
            findings.note("Each row is one subscriber's billing cycle, and counts whole.");
            Stretch all = days(calendar.start(), calendar.end(), calendar);
            return window(all, 1);
        }
        if (ignoresDates()) {
            findings.settle(Setting.MONTH, Setting.ALL);
            Window all = survey.hasSeveralTimes()
                    ? scaled(days(calendar.start(), calendar.end(), calendar))
                    : Window.EVERYTHING;
            return new Window(0, Long.MAX_VALUE, all.months(), all.period());
        }
        if (namesAMonth()
                ? calendar.months().stream().noneMatch(each -> each.month().equals(named))
                : month != null && main.size() > 1 && !hasIds) {
            throw Findings.notOneOf(
                    Setting.MONTH,
                    String.valueOf(month),
                    choices.stream().map(Choice::value).toList());
        }
        if (named == null && main.size() > 1 && month != null) {
            return mean(main, calendar);
        }
        YearMonth chosen = named != null
                ? named
                : main.stream()
                        .max(Comparator.comparing(MonthTotal::gb))
                        .orElseThrow()
                        .month();
        if (named == null && main.size() > 1) {
            findings.ask(
                    Setting.MONTH,
                    "The rows span " + calendar.months().size() + " months. Which should be used?",
                    choices);
            findings.assume(Setting.MONTH, name(chosen));
        }
        findings.settle(Setting.MONTH, value(chosen));
        findings.note("Usage is that of " + name(chosen) + ".");
        return scaled(month(chosen, calendar));
    }

    private List<Choice> choices(UsageCalendar calendar, boolean hasIds) {
        List<Choice> choices = new ArrayList<>();
        for (MonthTotal each : calendar.months()) {
            Stretch stretch = month(each.month(), calendar);
            String part = stretch.whole() ? "" : " (" + stretch.covered() + " of " + stretch.days() + " days)";
            choices.add(new Choice(
                    value(each.month()),
                    stretch.name() + part,
                    new Outcome(each.subscribers(), each.gb() / months(stretch))));
        }
        if (calendar.mainMonths().size() > 1 && hasIds) {
            choices.add(new Choice(
                    Setting.MEAN, "The mean of the " + calendar.mainMonths().size() + " months"));
        }
        choices.add(new Choice(Setting.ALL, "Ignore the dates: all rows are one cycle"));
        return choices;
    }

    private Window mean(List<MonthTotal> months, UsageCalendar calendar) {
        List<Stretch> each =
                months.stream().map(total -> month(total.month(), calendar)).toList();
        Stretch first = each.get(0);
        Stretch last = each.get(each.size() - 1);
        findings.settle(Setting.MONTH, Setting.MEAN);
        findings.note("Usage is the mean of " + each.size()
                + " months. A month in which a subscriber has no row lowers its mean.");
        return scaled(new Stretch(
                first.name() + " to " + last.name(),
                first.from(),
                last.to(),
                each.size(),
                each.stream().mapToInt(Stretch::covered).sum(),
                each.stream().allMatch(Stretch::whole)));
    }

    private static Stretch month(YearMonth month, UsageCalendar calendar) {
        long start = Moment.startOf(month);
        return stretch(name(month), start, Moment.endOfMonth(start), calendar);
    }

    private Stretch days(long start, long end, UsageCalendar calendar) {
        if (start >= calendar.end() || end <= calendar.start()) {
            throw noUsageIn(calendar);
        }
        return stretch(range(start, end), start, end, calendar);
    }

    InvalidInputException noUsageIn(UsageCalendar calendar) {
        return new InvalidInputException(
                (from != null ? Setting.FROM : to != null ? Setting.TO : Setting.MONTH).flag(),
                "the file has no usage in those days. Its rows run from " + range(calendar.start(), calendar.end())
                        + ".");
    }

    private static Stretch stretch(String name, long start, long end, UsageCalendar calendar) {
        long days = (end - start) / Moment.DAY;
        int covered = Math.max(1, calendar.daysCovered(start, end));
        boolean whole = covered >= Math.max(DAYS_OF_THE_SHORTEST_MONTH, Math.min(days, DAYS_OF_A_CYCLE))
                && covered <= DAYS_OF_THE_LONGEST_MONTH;
        return new Stretch(name, start, end, 1, covered, whole);
    }

    private double months(Stretch stretch) {
        return !stretch.whole() && Setting.YES.equals(scale)
                ? (double) stretch.covered() / DAYS_OF_A_CYCLE
                : stretch.months();
    }

    /** Scales a stretch that is not whole months if the user wants that, and offers to if the user has not said. */
    private Window scaled(Stretch stretch) {
        if (!stretch.whole() && Setting.YES.equals(scale)) {
            findings.note("The usage of " + Cells.count(stretch.covered(), "day") + " was scaled to " + DAYS_OF_A_CYCLE
                    + " days.");
        } else if (!stretch.whole() && scale == null) {
            String text = stretch.covered() < stretch.days()
                            && stretch.covered() < DAYS_OF_A_CYCLE * stretch.months() + stretch.months() - 1
                    ? "The file has usage for only " + Cells.count(stretch.covered(), "day") + " of the "
                            + stretch.days() + " in " + stretch.name() + ", so a month's would be higher."
                    : "The period is " + Cells.count(stretch.days(), "day") + ", and was taken as one month.";
            findings.doubt(
                    text,
                    new Question(Setting.SCALE, "Scale it to a month of " + DAYS_OF_A_CYCLE + " days?"),
                    Setting.NO);
        }
        return window(stretch, months(stretch));
    }

    private static Window window(Stretch stretch, double months) {
        LocalDate first = Moment.dayOf(stretch.from());
        boolean real = first.getYear() > Moment.UNNAMED_YEAR;
        Reconciliation.Period period = new Reconciliation.Period(
                stretch.name(),
                real ? first.toString() : null,
                real ? Moment.dayOf(stretch.to() - 1).toString() : null,
                stretch.days(),
                stretch.covered(),
                1 / months);
        return new Window(stretch.from(), stretch.to(), months, period);
    }

    private static String range(long start, long end) {
        return Moment.dayOf(start).getYear() == Moment.UNNAMED_YEAR
                        || Moment.monthOf(start).equals(Moment.UNNAMED_MONTH)
                ? name(Moment.monthOf(start)) + " to " + name(Moment.monthOf(end - 1))
                : Moment.dayOf(start) + " to " + Moment.dayOf(end - 1);
    }

    private static String name(YearMonth month) {
        if (month.equals(Moment.UNNAMED_MONTH)) {
            return "the file's month";
        }
        String name = month.getMonth().name();
        return name.charAt(0)
                + name.substring(1).toLowerCase(Locale.ROOT)
                + (month.getYear() == Moment.UNNAMED_YEAR ? "" : " " + month.getYear());
    }

    private static String value(YearMonth month) {
        return month.getYear() == Moment.UNNAMED_YEAR
                ? name(month).toLowerCase(Locale.ROOT)
                : month.equals(Moment.UNNAMED_MONTH) ? Setting.ALL : month.toString();
    }
}
