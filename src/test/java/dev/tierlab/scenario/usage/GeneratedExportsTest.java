package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Readings.preview;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.testing.SeededCases;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One known usage, exported as each kind of row in several languages, with columns and rows shuffled. */
class GeneratedExportsTest {
    private static final int SUBSCRIBERS = 60;
    private static final int DAYS = 91;
    private static final int FIRST_OF_MARCH = 29;
    private static final int FIRST_OF_APRIL = 60;
    private static final LocalDateTime FIRST_DAY = LocalDateTime.of(2024, 2, 1, 0, 0);

    enum Export {
        DAYS,
        DAYS_EXPORTED_TWICE,
        MONTHS,
        CONNECTIONS,
        UPDATES,
        MONTH_TO_DATE,
        METER_WITH_RESETS,
        COLUMN_FOR_EACH_DAY
    }

    /** Hungarian stands for a language whose words the reader does not know. */
    enum Language {
        ENGLISH("Account no|Usage day|Opened|Closed|Session ID|Traffic (MB)", ",", "yyyy-MM-dd", Locale.US),
        AMERICAN("Login|As of|Session start|Session end|Connection|MB used", "\t", "M/d/yyyy", Locale.US),
        GERMAN("Teilnehmer|Stichtag|Beginn|Ende|Sitzungs-ID|Datenvolumen [MB]", ";", "dd.MM.yyyy", Locale.GERMANY),
        SPANISH("ID cliente|Fecha de consumo|Inicio|Fin|ID sesión|Tráfico MB", ";", "dd/MM/yyyy", Locale.GERMANY),
        HUNGARIAN("Előfizető|Nap|Kezdet|Vég|Munkamenet|Forgalom (MB)", ";", "yyyy.MM.dd", Locale.GERMANY);

        private final String headers;
        private final String separator;
        private final String datePattern;
        private final Locale numbers;

        Language(String headers, String separator, String datePattern, Locale numbers) {
            this.headers = headers;
            this.separator = separator;
            this.datePattern = datePattern;
            this.numbers = numbers;
        }

        List<String> header(int... columns) {
            return IntStream.of(columns)
                    .mapToObj(List.of(headers.split("\\|"))::get)
                    .toList();
        }

        /** Two unknown columns that both repeat would be asked about, so there the start alone tells the connection. */
        int columnsOfAnUpdate() {
            return this == HUNGARIAN ? 4 : 5;
        }

        String day(int day) {
            return DateTimeFormatter.ofPattern(datePattern).format(FIRST_DAY.plusDays(day));
        }

        String time(int day, int hour) {
            return day(day) + " %02d:00".formatted(hour);
        }

        String amount(long hundredths) {
            return String.format(numbers, "%.2f", hundredths / 100.0);
        }
    }

    static Stream<Arguments> exports() {
        List<Arguments> pairs = Stream.of(Export.values())
                .flatMap(export -> Stream.of(Language.values()).map(language -> Arguments.of(export, language)))
                .collect(Collectors.toCollection(ArrayList::new));
        // So that a part of the list still mixes exports and languages.
        Collections.shuffle(pairs, new Random(1));
        return SeededCases.of(pairs).stream();
    }

    @ParameterizedTest
    @MethodSource("exports")
    void everySubscribersMarchComesOutWithNoQuestionOrWarning(Export export, Language language) {
        Random random =
                new Random(31L * export.name().hashCode() + language.name().hashCode());
        long[][] used = new long[SUBSCRIBERS][];
        List<List<String>> rows = new ArrayList<>();
        for (int subscriber = 0; subscriber < SUBSCRIBERS; subscriber++) {
            used[subscriber] = random.longs(DAYS, 1_000, (long) (300_000 * Math.exp(random.nextGaussian())) + 2_000)
                    .toArray();
            write(export, language, "K" + subscriber, used[subscriber], random, rows);
        }
        // 2/1, 3/1 and 4/1 are three months or three days, and the file cannot say which.
        String order = language == Language.AMERICAN ? " date-order=month-first" : " date-order=day-first";
        String flags = "month=2024-03" + (export == Export.MONTHS ? order : "");
        UsagePreview preview = preview(shuffled(header(export, language), rows, language, random), flags);
        assertThat(preview.problem()).isNull();
        assertThat(preview.questions()).isEmpty();
        Usage usage = preview.usage();
        assertThat(usage.doubts()).isEmpty();
        assertThat(usage.skipped()).isEmpty();
        assertThat(usage.size()).isEqualTo(SUBSCRIBERS);
        for (int i = 0; i < SUBSCRIBERS; i++) {
            long march = sum(used[Integer.parseInt(usage.id(i).substring(1))], FIRST_OF_MARCH, FIRST_OF_APRIL);
            assertThat(usage.demandGb(i)).as(usage.id(i)).isCloseTo(march / 1e5, within(1e-7));
        }
    }

    private static List<String> header(Export export, Language language) {
        return switch (export) {
            case CONNECTIONS -> language.header(0, 2, 3, 5);
            case UPDATES -> language.header(0, 2, 3, 5, 4).subList(0, language.columnsOfAnUpdate());
            case COLUMN_FOR_EACH_DAY ->
                Stream.concat(
                                language.header(0).stream(),
                                IntStream.range(0, DAYS - 1).mapToObj(day -> language.day(day) + " (MB)"))
                        .toList();
            default -> language.header(0, 1, 5);
        };
    }

    private static void write(
            Export export, Language in, String id, long[] used, Random random, List<List<String>> rows) {
        if (export == Export.COLUMN_FOR_EACH_DAY) {
            rows.add(Stream.concat(Stream.of(id), IntStream.range(0, DAYS - 1).mapToObj(day -> in.amount(used[day])))
                    .toList());
            return;
        }
        int reset = random.nextInt(10) == 0 ? 10 + random.nextInt(70) : DAYS;
        for (int day = 0; day < DAYS - 1; day++) {
            int monthStart = day < FIRST_OF_MARCH ? 0 : day < FIRST_OF_APRIL ? FIRST_OF_MARCH : FIRST_OF_APRIL;
            int opened = day - day % 7;
            long amount = switch (export) {
                case MONTHS ->
                    sum(used, day, day == 0 ? FIRST_OF_MARCH : day == FIRST_OF_MARCH ? FIRST_OF_APRIL : DAYS);
                case UPDATES -> sum(used, opened, day + 1);
                case MONTH_TO_DATE -> sum(used, monthStart, day + 1);
                case METER_WITH_RESETS -> day < reset ? 900_000_000 + sum(used, 0, day + 1) : sum(used, reset, day + 1);
                default -> used[day];
            };
            List<String> row = switch (export) {
                case CONNECTIONS ->
                    List.of(
                            id,
                            in.time(day, random.nextInt(12)),
                            in.time(day, 12 + random.nextInt(12)),
                            in.amount(amount));
                case UPDATES ->
                    List.of(
                                    id,
                                    in.time(opened, 0),
                                    in.time(day + 1, 0),
                                    in.amount(amount),
                                    "%08X".formatted((id + "/" + opened).hashCode()))
                            .subList(0, in.columnsOfAnUpdate());
                default -> List.of(id, in.day(day), in.amount(amount));
            };
            int copies = export == Export.MONTHS && day != monthStart
                    ? 0
                    : export == Export.DAYS_EXPORTED_TWICE && day % 9 == 0 ? 2 : 1;
            rows.addAll(Collections.nCopies(copies, row));
        }
    }

    private static String shuffled(List<String> header, List<List<String>> rows, Language language, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(order, random);
        Collections.shuffle(rows, random);
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> order.stream().map(row::get).collect(Collectors.joining(language.separator)))
                .collect(Collectors.joining("\n"));
    }

    private static long sum(long[] used, int from, int to) {
        return IntStream.range(from, to).mapToLong(day -> used[day]).sum();
    }
}
