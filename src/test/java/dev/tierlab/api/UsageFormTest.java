package dev.tierlab.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.team.scenario.ScenarioService;
import org.junit.jupiter.api.Test;

/** Several usage files and a plans file, as parts of a form. */
class UsageFormTest {
    private static final String[] FORM = {"Content-Type", "multipart/form-data; boundary=cut"};
    private static final String FIRST = part("usage", "north.csv", "user,gb\nann,10\n");
    private static final String SECOND = part("usage", "süd.csv", "gb,user\n30,bob\nx,cy\n");
    private static final String PLANS =
            part("plans", "plans.csv", "user,plan,price,billing day\nann,Mini,20,15\nbob,Max,50,1\ndan,Max,50,1\n");
    private static final String END = "--cut--\r\n";

    private final Caller ann = Caller.named("Ann");

    private static String part(String name, String file, String content) {
        return "--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"" + file + "\"\r\n\r\n"
                + content + "\r\n";
    }

    @Test
    void theFilesOfAFormAreReadAndSaved() {
        String form = FIRST + PLANS + SECOND + END;
        JsonNode read = ann.send("POST", "/usage", form, FORM).json(200);
        assertThat(read.at("/totalGb").asDouble()).isEqualTo(40);
        assertThat(read.at("/skipped/0/file").asText()).isEqualTo("süd.csv");
        assertThat(read.at("/plansFile/withoutUsage/0").asText()).isEqualTo("dan");

        ScenarioService scenarios = Caller.SERVER.bean(ScenarioService.class);
        long id = scenarios.create(ann.account(), ScenarioFile.parse("""
                {"name": "Form", "units": "real", "capacityRatio": 0.8, "subscribers": [{"demand": 1}]}"""), "").id();
        JsonNode saved = ann.send("PUT", "/scenarios/" + id + "/usage", form, FORM[0], FORM[1], "If-Match", "\"1\"")
                .json(200);
        assertThat(saved.at("/plansFile/withoutUsageCount").asInt()).isEqualTo(1);
        Scenario stored = scenarios.open(ann.account(), id).scenario();
        assertThat(stored.tiers()).containsExactly(new TierOffer("Mini", 20), new TierOffer("Max", 50));
        assertThat((Roster) stored.subscriberSource())
                .extracting(RosterEntry::startDay)
                .containsExactly(14, 0);
    }

    @Test
    void aFormThatIsWrongSaysHow() {
        assertThat(ann.send("POST", "/usage", PLANS + END, FORM).problem(415)).contains("no part named usage");
        assertThat(ann.send("POST", "/usage", FIRST + PLANS + PLANS + END, FORM).problem(400))
                .contains("limit of 1 time");
        assertThat(ann.send("POST", "/usage", part("file", "a", "1") + END, FORM)
                        .problem(400))
                .contains("usage and plans");
        assertThat(ann.send("POST", "/usage", FIRST, FORM).problem(400)).contains("well-formed");
    }
}
