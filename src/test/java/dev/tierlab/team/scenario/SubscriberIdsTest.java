package dev.tierlab.team.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import org.junit.jupiter.api.Test;

class SubscriberIdsTest {
    private final Scenario scenario = ScenarioFile.parse("""
            {"name": "One", "capacity": 1, "codecs": [1, 2], "tiers": [{"name": "Basic", "price": 1}],
             "subscribers": [{"id": "home", "demand": 1, "rate": 2, "activity": 0.5, "kind": "streaming", "codecs": [1, 2], "tier": 0, "startDay": 3}]}""");

    /** Jobs compute on the list without ids, so a field that went missing here would change their results. */
    @Test
    void removesTheIdAndNoOtherField() {
        RosterEntry whole = first(scenario);
        assertThat(whole).as("the sample must set every field").hasNoNullFieldsOrProperties();

        RosterEntry hidden = first(SubscriberIds.removeFrom(scenario));

        assertThat(hidden.id()).isNull();
        assertThat(hidden).usingRecursiveComparison().ignoringFields("id").isEqualTo(whole);
    }

    private static RosterEntry first(Scenario scenario) {
        return ((Roster) scenario.subscriberSource()).get(0);
    }
}
