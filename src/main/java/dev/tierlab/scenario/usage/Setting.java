package dev.tierlab.scenario.usage;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.text.TimeZones;
import dev.tierlab.scenario.usage.cell.Unit;
import dev.tierlab.scenario.usage.entries.Counting;
import dev.tierlab.scenario.usage.source.Cells;
import dev.tierlab.scenario.usage.source.Separator;
import dev.tierlab.scenario.usage.source.TextEncoding;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Something about a usage file that the reader works out, and that the user can set instead. */
public enum Setting {
    ID_COLUMN("Subscriber id", "The column that names the subscriber. Rows with the same id are added up."),
    DEMAND_COLUMN("Usage", "The column that holds the data used, or several to add up, as in day+night."),
    DOWNLOAD_COLUMN("Download", "The column of data downloaded, where upload has its own."),
    UPLOAD_COLUMN("Upload", "The column of data uploaded."),
    PLAN_COLUMN("Plan", "The column of plan names, which become the tiers and the starting assignment."),
    RATE_COLUMN("Rate", "The column of speeds while active."),
    ACTIVITY_COLUMN("Activity", "The column with the share of the time spent active, from 0 to 1 or in percent."),
    KIND_COLUMN("Kind", "The column that says download or streaming."),
    DATE_COLUMN("Date", "The column with each row's date or start, or its parts, as in year+month or date+time."),
    END_COLUMN("End", "The column with the end of each row's span."),
    DURATION_COLUMN("Duration", "The column with the length of each row's span."),
    CONNECTION_COLUMN("Connection", "The column that names the connection, where several rows update one."),
    UNIT_COLUMN("Unit column", "The column that names the unit of each row's usage."),
    COUNT("Count", "What counts as usage: download, upload or both."),
    DIRECTION("Direction", "Whether download and upload are as-named or swapped."),
    UNIT("Unit", "The unit of usage in cells that have none: B, kB, MB, GB, TB, KiB, MiB, GiB or TiB."),
    MULTIPLE("K, M and G", "What the letter in a cell such as 1.5G multiplies by: 1000 or 1024."),
    RATE_UNIT("Rate unit", "The unit of rates in cells that have none: bit/s, kbit/s, Mbit/s or Gbit/s."),
    ROWS("Rows", "What the rows hold: amounts, updates, running-totals or meter-readings."),
    REPEATS("Repeated rows", "What to do with a row that is a copy of another: skip or keep."),
    TOTALS("Total rows", "What to do with an unlabelled row that is the sum of others: skip or keep."),
    MONTH("Month", "A month such as 2024-03, mean for the mean of all months, or all to ignore the dates."),
    FROM("From", "The first day to count, such as 2024-03-15, in place of a month."),
    TO("To", "The last day to count, such as 2024-04-14."),
    SCALE("Scale", "Whether to scale the usage of a period that is not a whole month to 30 days: yes or no."),
    TIMES("Times kept", "What to keep for the replay of when data was used: hours, days or none."),
    TIME_ZONE(
            "Time zone",
            "The subscribers' zone, such as Europe/Prague. Unix times and those with an offset are moved to it."),
    FILE_TIME_ZONE("File's time zone", "The zone of times that name none, such as UTC, if it is not the subscribers'."),
    DECIMAL("Decimal mark", "The decimal mark: point or comma."),
    DATE_ORDER("Date order", "How to read 01/02/2024: day-first or month-first."),
    ENCODING("Encoding", "The encoding of a text file, such as UTF-8 or windows-1252."),
    SEPARATOR("Separator", "What separates the cells of a text file: comma, semicolon, tab, pipe, spaces or none."),
    HEADER_LINE("Header line", "The number of the line that holds the column names, or none."),
    SHEET("Sheet", "The name of a workbook's sheet, or of one of several tables or lists in a file."),
    PLANS_ID("Id in the plans file", "The plans file's column that names the subscriber."),
    PLANS_NAME("Plan's name", "The plans file's column that names the plan."),
    PLANS_PRICE("Price", "The plans file's column of monthly prices, or none."),
    PLANS_DAY("Billing day", "The plans file's column of billing days, from 1 to 31 or as dates, or none."),
    PLANS_EXCESS("Plans past ten", "What to do with more plans than a scenario can have tiers: merge."),
    PLANS_DECIMAL("Decimal mark of prices", "The plans file's decimal mark: point or comma."),
    PLANS_DATE_ORDER("Order of billing dates", "The plans file's date order: day-first or month-first."),
    PLANS_ENCODING("Encoding of the plans", "The plans file's encoding."),
    PLANS_SHEET("Sheet of the plans", "The plans file's sheet, table or list.");

    /** The value for a column, separator or header line that the file does not have. */
    public static final String NONE = "none";

    static final String HOURS = "hours";
    static final String DAYS = "days";
    static final String MEAN = "mean";
    static final String ALL = "all";
    static final String DOWNLOAD = "download";
    static final String UPLOAD = "upload";
    static final String BOTH = "both";
    static final String AS_NAMED = "as-named";
    static final String SWAPPED = "swapped";
    static final String SKIP = "skip";
    static final String KEEP = "keep";
    static final String YES = "yes";
    static final String NO = "no";

    private final String label;
    private final String description;

    Setting(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    /** The command-line flag, such as {@code --demand-column}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the value is a column: its name, its number counted from 1, or {@link #NONE}. */
    public boolean isColumn() {
        return name().endsWith("_COLUMN");
    }

    public boolean isAboutPlansFile() {
        return name().startsWith("PLANS_");
    }

    /** The one of some values that was given, in any letter case. */
    public String oneOf(String given, List<String> values) {
        return values.stream()
                .filter(given.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> notOneOf(given, values));
    }

    public InvalidInputException notOneOf(String given, List<String> values) {
        return new InvalidInputException(
                flag(), Cells.quote(given) + " is not one of: " + String.join(", ", values) + ".");
    }

    /** The values on offer for any file. Empty where they depend on the file. */
    public List<Choice> choices() {
        return switch (this) {
            case COUNT ->
                List.of(new Choice(DOWNLOAD, "Download"), new Choice(UPLOAD, "Upload"), new Choice(BOTH, "Both"));
            case DIRECTION ->
                List.of(new Choice(AS_NAMED, "They are as named"), new Choice(SWAPPED, "They are swapped"));
            case MULTIPLE ->
                List.of(new Choice("1000", "1,000: 1G is 10⁹ bytes"), new Choice("1024", "1,024: 1G is 2³⁰ bytes"));
            case ROWS -> Stream.of(Counting.values()).map(Setting::choiceOf).toList();
            case REPEATS -> List.of(new Choice(SKIP, "Count them once"), new Choice(KEEP, "Add them all up"));
            case TOTALS ->
                List.of(new Choice(SKIP, "It is a total: leave it out"), new Choice(KEEP, "It is a subscriber"));
            case SCALE -> List.of(new Choice(NO, "Leave it as it is"), new Choice(YES, "Scale it to 30 days"));
            case TIMES ->
                List.of(new Choice(HOURS, "Hours"), new Choice(DAYS, "Days"), new Choice(NONE, "Only the totals"));
            case TIME_ZONE, FILE_TIME_ZONE ->
                Stream.concat(
                                Stream.of(new Choice(NONE, this == TIME_ZONE ? "As written" : "The subscribers'")),
                                TimeZones.common().stream().map(Choice::of))
                        .toList();
            case UNIT -> unitChoices(Unit.Measure.DATA);
            case RATE_UNIT -> unitChoices(Unit.Measure.RATE);
            case PLANS_EXCESS -> List.of(new Choice("merge", "Put the smallest in one tier"));
            case DECIMAL, PLANS_DECIMAL ->
                List.of(new Choice("point", "Point: 2.5"), new Choice("comma", "Comma: 2,5"));
            case DATE_ORDER, PLANS_DATE_ORDER ->
                List.of(
                        new Choice("day-first", "Day first: 31/01/2024"),
                        new Choice("month-first", "Month first: 01/31/2024"));
            case ENCODING, PLANS_ENCODING ->
                TextEncoding.COMMON.stream().map(Choice::of).toList();
            case SEPARATOR ->
                Stream.of(Separator.values())
                        .map(separator -> Choice.of(separator.word()))
                        .toList();
            default -> List.of();
        };
    }

    private static List<Choice> unitChoices(Unit.Measure measure) {
        return Unit.of(measure).stream()
                .map(unit -> new Choice(unit.symbol(), unit.label()))
                .toList();
    }

    static Choice choiceOf(Counting counting) {
        return new Choice(Formats.slug(counting), counting.words());
    }
}
