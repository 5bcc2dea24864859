package dev.tierlab.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.replay.Recording;
import dev.tierlab.engine.replay.Traffic;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.memory.NotEnoughMemoryException;
import dev.tierlab.scenario.model.RecordedUsage;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.web.market.form.FormDraft;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingFileTest {
    private static final String DAYS =
            "{'step': 'day', 'days': 3, 'firstDay': '2024-03-01', 'timeZone': 'europe/prague',"
                    + " 'amounts': [[2, 0, 6], '', 'P4AAAEAAAABAQAAA']}";

    private static Scenario recorded(String recording) {
        return ScenarioFile.parse(("{'capacity': 1, 'tiers': [{'price': 1}, {'price': 2}], 'recording': " + recording
                        + ", 'subscribers': [{'demand': 4, 'tier': 1}, {'demand': 30}, {'demand': 600}]}")
                .replace('\'', '"'));
    }

    private static byte[] written(Scenario scenario) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ScenarioFile.write(scenario, file);
        return file.toByteArray();
    }

    @Test
    void theMonthHasTheRecordingsLengthAndEachDemandItsTimes() {
        Scenario scenario = recorded(DAYS);
        Traffic load = scenario.replay(scenario.population()).unthrottled();
        assertThat(load.hours()).isEqualTo(72);
        assertThat(new double[] {24 * load.data(0), 24 * load.data(24), 24 * load.data(71)})
                .containsExactly(new double[] {1 + 10 + 100, 10 + 200, 3 + 10 + 300}, within(1e-9));
    }

    @Test
    void itSurvivesTheFileAndEditsInTheFormAndShowsInADiff() throws IOException {
        Scenario scenario = recorded(DAYS);
        assertThat(ScenarioFile.parse(new String(written(scenario), StandardCharsets.UTF_8)))
                .isEqualTo(scenario);
        assertThat(FormDraft.of(scenario).withoutTier(0).toScenario().recording())
                .isEqualTo(scenario.recording());
        String words = "3 days by the day, from 2024-03-01, Europe/Prague time";
        assertThat(FieldChange.between(recorded("null"), scenario))
                .containsExactly(new FieldChange("recording", null, words));
        assertThat(FieldChange.between(scenario, recorded(DAYS.replace("6]", "7]"))))
                .containsExactly(new FieldChange("recording", words, words + ", recorded anew"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [2, 0, 6] | [2, 0]      | recording.amounts[0]: must hold 3 amounts
            [2, 0, 6] | [2, -1, 6]  | recording.amounts[0]: must be a finite number, 0 or more
            [2, 0, 6] | [2, 1e99, 6]| recording.amounts[0]: must be a finite number
            [2, 0, 6] | [2, 'x', 6] | recording.amounts[0]: must hold only numbers
            , '',     | ,           | recording.amounts: must have one item for each of the 3 subscribers
            QAAA'     | Q!AA'       | recording.amounts[2]: must be a list of numbers, or
            'day',    | 'week',     | recording.step: must be one of hour, day
            'days'    | 'dais'      | recording.dais: is not a known field
            03-01     | 02-30       | recording.firstDay: must be a date
            prague    | praha       | recording.timeZone:
            """)
    void aFaultNamesItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> recorded(DAYS.replace(good, bad))).hasMessageStartingWith(message);
    }

    @Test
    void anUploadClaimsHeapForItsRecordingAndNoMore() throws IOException {
        float[] hours = new float[120];
        Arrays.fill(hours, 1);
        int size = 10_000;
        Roster roster = Roster.ofDemands(new double[size])
                .withRecording(new RecordedUsage(Recording.of(Recording.Step.HOUR, 5, size, i -> hours), null, ""));
        byte[] file =
                written(recorded("null").toBuilder().subscriberSource(roster).build());

        assertThat(upload(file, 30_000_000).subscriberSource()).isEqualTo(roster);
        assertThatThrownBy(() -> upload(file, 12_000_000)).isInstanceOf(NotEnoughMemoryException.class);
    }

    private static Scenario upload(byte[] file, long heap) {
        return ScenarioFile.readAndStore(
                new ByteArrayInputStream(file), "", file.length, HeapBudget.ofHeap(heap), read -> read);
    }
}
