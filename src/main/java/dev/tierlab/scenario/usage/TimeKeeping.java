package dev.tierlab.scenario.usage;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.replay.Recording;
import dev.tierlab.engine.replay.Recording.Step;
import dev.tierlab.engine.replay.Wants;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.memory.NotEnoughMemoryException;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.text.TimeZones;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.entries.Survey;
import dev.tierlab.scenario.usage.entries.Timeline;
import dev.tierlab.scenario.usage.time.Cadence;
import dev.tierlab.scenario.usage.time.Grid;
import dev.tierlab.scenario.usage.time.GridFiller;
import dev.tierlab.scenario.usage.time.LocalClock;
import dev.tierlab.scenario.usage.time.UsageTimes;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles whether a file's hours, its days or only its totals are kept, and on which clock, or asks. */
final class TimeKeeping {
    /** The amounts as they are read, and again once long rows are spread or they are deflated to be stored. */
    private static final int COPIES = 2;

    private final Findings findings;
    private final @Nullable String given;
    private final LocalClock clock;

    /** Checks what was given, before any row is read. */
    TimeKeeping(Findings findings) {
        this.findings = findings;
        given = findings.givenChoice(Setting.TIMES);
        clock = new LocalClock(zone(Setting.TIME_ZONE), zone(Setting.FILE_TIME_ZONE));
        if (clock.zone() == null && clock.fileZone() != null) {
            throw new InvalidInputException(
                    Setting.FILE_TIME_ZONE.flag(),
                    "needs the subscribers' zone to move the times to. Name it with " + Setting.TIME_ZONE.flag() + ".");
        }
    }

    private @Nullable ZoneId zone(Setting setting) {
        String name = findings.given(setting);
        if (name == null || name.strip().equalsIgnoreCase(Setting.NONE)) {
            return null;
        }
        ZoneId zone = TimeZones.parse(setting.flag(), name);
        findings.settle(setting, zone.getId());
        return zone;
    }

    LocalClock clock() {
        return clock;
    }

    /**
     * Null if the file tells no more than each subscriber's total, or the user wants no more, or a question is open.
     *
     * @param subscribers the store's numbers of those in the result, in their order
     * @param namesItsZone whether the file's times are Unix time, or carry a zone or an offset
     */
    @Nullable
    UsageTimes keep(
            Timeline timeline,
            PeriodChoice.Window window,
            int[] subscribers,
            boolean namesItsZone,
            HeapBudget heap,
            Progress progress)
            throws IOException {
        Survey survey = timeline.survey();
        Reconciliation.Period period = window.period();
        if (period == null
                || Setting.NONE.equals(given)
                || !findings.questions().isEmpty()
                || survey.isDatedByMonth()
                || (!survey.hasSeveralTimesInAMonth() && !survey.hasRanges())) {
            return null;
        }
        Cadence cadence = new Cadence(window.from(), window.to());
        timeline.forEachPiece(cadence::add, progress);
        Grid grid = cadence.tellsTime() ? grid(cadence, window, period) : null;
        if (grid == null) {
            return null;
        }
        int days = window.months() < 1 ? Math.max(Wants.DAYS, grid.days()) : grid.days();
        long amounts = (long) subscribers.length * days * grid.step().perDay();
        if (amounts > Recording.MAX_AMOUNTS) {
            return refuse(
                    grid,
                    "The " + unit(grid) + " of " + Formats.count(subscribers.length, "subscriber") + " are "
                            + Formats.count(amounts, "amount") + ", and at most " + Formats.count(Recording.MAX_AMOUNTS)
                            + " can be stored.");
        }
        try (HeapBudget.Claim claim = heap.claim(Setting.TIMES.flag())) {
            long bytes = COPIES * Float.BYTES * amounts;
            claim.growTo(bytes);
            GridFiller filler = new GridFiller(grid, cadence, subscribers, spans -> claim.growTo(bytes + spans));
            timeline.forEachPiece(filler::add, progress);
            report(grid, days, cadence, window, namesItsZone);
            return filler.build(new UsageTimes.Context(
                    days,
                    period.from() == null ? null : Moment.dayOf(grid.midnight()),
                    clock.zone() == null ? "" : clock.zone().getId(),
                    cadence.shape()));
        } catch (NotEnoughMemoryException tooLarge) {
            return refuse(grid, "To keep the " + unit(grid) + ", " + tooLarge.problem());
        }
    }

    /** A mean of several months would have lower peaks than any of them, so the last one gives the times. */
    private @Nullable Grid grid(Cadence cadence, PeriodChoice.Window window, Reconciliation.Period period) {
        boolean whole = period.daysCovered() >= period.days() && window.to() < Long.MAX_VALUE;
        long end = whole ? window.to() : cadence.lastMidnight();
        long start = whole ? window.from() : cadence.firstMidnight();
        if (window.months() > 1) {
            start = Math.max(
                    start,
                    end == Moment.startOfMonth(end) ? Moment.startOfMonth(end - 1) : end - Wants.DAYS * Moment.DAY);
        }
        long days = (end - start) / Moment.DAY;
        if (days > Recording.MAX_DAYS) {
            findings.note("No times were kept, since the period is longer than " + Recording.MAX_DAYS + " days.");
            return null;
        }
        return new Grid(start, (int) days, Setting.DAYS.equals(given) || cadence.isByDays() ? Step.DAY : Step.HOUR);
    }

    private @Nullable UsageTimes refuse(Grid grid, String why) {
        List<Choice> smaller = Setting.TIMES.choices().stream()
                .filter(choice -> choice.value().equals(Setting.NONE)
                        || (choice.value().equals(Setting.DAYS) && grid.step() == Step.HOUR))
                .toList();
        findings.ask(Setting.TIMES, why + " What should be kept instead?", smaller);
        return null;
    }

    private void report(Grid grid, int days, Cadence cadence, PeriodChoice.Window window, boolean namesItsZone) {
        findings.settle(Setting.TIMES, unit(grid));
        findings.note("Usage is kept by the " + Formats.slug(grid.step()) + " for the replay: "
                + Formats.count(grid.days(), "day")
                + (days > grid.days() ? ", repeated to fill " + days : "")
                + (window.months() > 1 ? " at the end of the period, scaled to each subscriber's demand." : "."));
        if (cadence.regularLength() > 0) {
            findings.note("Rows come every " + Formats.count(cadence.regularLength() / Moment.HOUR, "hour")
                    + ", so each was spread over that time from its date.");
        }
        if (cadence.hasOneTimeOfDay() && given == null) {
            findings.doubt(
                    "Every row has the same time of day, so the replay would put each day's usage in one hour.",
                    new Question(Setting.TIMES, "Are the rows hours, or days?"),
                    Setting.HOURS);
        }
        if (!cadence.isByDays()) {
            reportClock(namesItsZone);
        }
    }

    private void reportClock(boolean namesItsZone) {
        if (clock.zone() == null) {
            findings.settle(Setting.TIME_ZONE, Setting.NONE);
            if (namesItsZone) {
                findings.note(
                        "Times were taken as written, Unix time as UTC. If the subscribers' clock differs, name their time"
                                + " zone, or nights and days will be shifted.");
            }
        } else if (namesItsZone || clock.fileZone() != null) {
            findings.note("Times were moved to " + clock.zone().getId() + " time.");
        } else {
            findings.settle(Setting.FILE_TIME_ZONE, Setting.NONE);
            findings.note("The file names no zone, so its times were taken to be in "
                    + clock.zone().getId()
                    + " time already. If they are in UTC or another zone, name the file's time zone too.");
        }
    }

    private static String unit(Grid grid) {
        return grid.step() == Step.HOUR ? Setting.HOURS : Setting.DAYS;
    }
}
