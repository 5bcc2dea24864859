package dev.tierlab.scenario.usage.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.tierlab.analysis.document.UsageDocument;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.usage.Doubt;
import dev.tierlab.scenario.usage.Usage;
import dev.tierlab.scenario.usage.UsageImport;
import dev.tierlab.scenario.usage.UsageOptions;
import dev.tierlab.scenario.usage.source.InputFile;
import dev.tierlab.scenario.usage.source.SampleFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlansFileTest {
    private static final String USAGE = "username,usage_gb~ann,10~bob,30~cy,5";
    private static final Scenario BASE = ScenarioFile.parse("""
            {"name": "Base", "units": "real", "capacityRatio": 0.8, "subscribers": [{"demand": 1}],
             "tiers": [{"name": "Gold", "price": 70, "today": {"threshold": 100, "rate": 1}}, {"name": "Basic", "price": 40}]}""");

    @TempDir
    Path folder;

    private InputFile file(String name, Object content) throws IOException {
        byte[] bytes = SampleFiles.bytes(content instanceof String text ? text.replace('~', '\n') : content);
        return InputFile.of(Files.write(folder.resolve(name), bytes));
    }

    /** Takes the API's names of options and their values in turn. */
    private Usage read(String usage, Object plans, String... options) throws IOException {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            parameters.put(options[i], options[i + 1]);
        }
        return new UsageWithPlans(List.of(file("usage", usage)), file("plans", plans))
                .read(UsageOptions.fromParameters(parameters), Progress.NONE);
    }

    /** Such as "ann=gold bob=?". */
    private static String plans(Usage usage) {
        return IntStream.range(0, usage.size())
                .mapToObj(i -> usage.id(i) + "="
                        + (usage.plan(i) == Usage.NO_PLAN ? "?" : usage.plans().get(usage.plan(i))))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,username,groupname,priority~1,ann,staff,5~2,ann,gold,1~3,bob,daloRADIUS-Disabled-Users,0~4,bob,basic,1~5,cy,gold,1",
                "ann,gold,1~bob,basic,1~cy,gold,1",
                "Kundenliste~~Name;Login;Ort;Tarif~Anna;ann;Ulm;gold~Bo;bob;Ulm;basic~Cy;cy;Jena;GOLD",
                "plan_id,plan_name,user,reg_date~7,gold,ann,2018-01-05~8,basic,bob,2018-02-03~7,gold,cy,2019-01-01",
                " username | groupname | priority~----------+-----------+---------~ ann | gold | 1~ bob | basic | 1~ cy | gold | 1~(3 rows)",
                "[{\"login\":\"ANN\",\"service\":{\"tariff\":\"gold\"}},{\"login\":\"bob@isp.example\",\"service\":{\"tariff\":\"basic\"}},{\"login\":\"cy\",\"service\":{\"tariff\":\"gold\"}}]",
                "user   plan~ann    gold~bob    basic~cy     gold",
                "cliente,oferta~ann,gold~bob,basic~cy,gold"
            })
    void plansFilesOfManyKindsNeedNoQuestion(String plans) throws IOException {
        Usage usage = read(USAGE, plans);
        assertThat(plans(usage)).isEqualTo("ann=gold bob=basic cy=gold");
        assertThat(usage.doubts()).isEmpty();
        assertThat(usage.planDetails().startDay(0)).isNull();
        assertThat(usage.planDetails().price(0)).isNull();
    }

    @Test
    void aTablesOwnRowNumberIsNotTakenForTheId() throws IOException {
        String usage = "user_id,gb~1,5~2,6";
        assertThat(plans(read(usage, "id,username,groupname~1,2,a~2,1,b"))).isEqualTo("1=b 2=a");
        assertThatThrownBy(() -> read(usage, "x,y,plan~1,2,a~2,1,b"))
                .hasMessageContaining("--plans-id with one of: x, y");
        assertThat(plans(read(usage, "x,y,plan~1,2,a~2,1,b", "plans-id", "2"))).isEqualTo("1=b 2=a");
    }

    @Test
    void similarIdsMatchOnlyWhereTheyLeaveNoDoubt() throws IOException {
        Usage usage = read(
                "id,gb~007,1~AA:BB:CC:00:11:22,1~Eve,1~EVE,1~kim@a.example,1~Lu,1",
                "id,plan~7,a~aabb.cc00.1122,b~eve,c~kim@b.example,d~Lu,e~lu,f");
        assertThat(plans(usage)).isEqualTo("007=a AA:BB:CC:00:11:22=b Eve=? EVE=? kim@a.example=? Lu=e");
    }

    @Test
    void idsOnOneSideAreReportedUnlessTheyAreToBeHidden() throws IOException {
        String plans = "user,plan~ann,gold~ann,basic~dan,gold~bob,gold~eli,gone";
        Usage usage = read(USAGE, plans);
        assertThat(plans(usage)).isEqualTo("ann=basic bob=gold cy=?");
        assertThat(usage.idsWithoutPlan()).containsExactly("cy");
        assertThat(usage.planDetails().withoutUsage()).containsExactly("dan", "eli");
        assertThat(usage.doubts())
                .extracting(Doubt::text)
                .containsExactly(
                        "The plans file has no plan for 1 subscriber, \"cy\". Their usage is kept, with no tier to start in.",
                        "The usage has no row for 2 ids of the plans file, such as \"dan\". They are left out, and so is what they pay.",
                        "The plans file gives more than one plan to 1 subscriber. The last row was taken.");

        Usage hidden = read(USAGE, plans, "pseudonyms", "true");
        assertThat(plans(hidden)).isEqualTo("S1=basic S2=gold S3=?");
        assertThat(hidden.planDetails().withoutUsageCount()).isEqualTo(2);
        assertThat(UsageDocument.of(hidden).toString()).doesNotContain("dan", "\"cy\"", "=cy", "[cy");
    }

    @Test
    void pricesAndBillingDaysReachTheScenarioAndItsFile() throws IOException {
        Usage usage = read(
                USAGE,
                "login;tariff;setup fee;monthly fee;billing day~ann;Max;99;1.060,50 €;1~bob;Mini;99;€20;31~cy;Max;99;1.039,50 EUR;");
        UsageImport imported = UsageImport.of(usage, BASE);
        assertThat(imported.scenario().tiers())
                .extracting(TierOffer::name, TierOffer::price)
                .containsExactly(tuple("Mini", 20.0), tuple("Max", 1050.0));
        assertThat(usage.notes())
                .contains("Subscribers on \"Max\" pay from 1039.5 to 1060.5. Its price is their mean, 1050.");

        var file = new ByteArrayOutputStream();
        ScenarioFile.write(imported.scenario(), file);
        assertThat((Roster) ScenarioFile.parse(file.toString(StandardCharsets.UTF_8))
                        .subscriberSource())
                .extracting(RosterEntry::tier, RosterEntry::startDay)
                .containsExactly(tuple(1, 0), tuple(0, 30), tuple(1, null));
    }

    @Test
    void aTierOfTheSameNameKeepsItsCapAndTakesTheFilesPrice() throws IOException {
        UsageImport imported = UsageImport.of(read(USAGE, "user,plan,price~ann,gold,75~bob,basic,40~cy,basic,"), BASE);
        assertThat(imported.scenario().tiers())
                .containsExactly(new TierOffer("Gold", 75, new TierOffer.Today(100, 1)), new TierOffer("Basic", 40));
        assertThat(imported.notes()).containsExactly("The price of Gold changes from 70 to 75, as in the plans file.");
    }

    @Test
    void whatAPlansFileLeavesOpenIsAsked() throws IOException {
        String plans =
                "user;plan;price;next invoice date~ann;a;29.990;03/04/2024~bob;b;9.990;05/04/2024~cy;b;9.990;05/04/2024";
        assertThatThrownBy(() -> read(USAGE, plans)).hasMessageContainingAll("--plans-decimal", "--plans-date-order");
        Usage usage = read(USAGE, plans, "plans-decimal", "comma", "plans-date-order", "month-first");
        assertThat(usage.planDetails().price(0)).isEqualTo(29_990);
        assertThat(usage.planDetails().startDay(0)).isEqualTo(3);

        byte[] cyrillic = "user,plan\nann,Базовый\n".getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> read(USAGE, cyrillic)).hasMessageContaining("--plans-encoding");
        assertThat(read(USAGE, cyrillic, "plans-encoding", "windows-1251").plans())
                .containsExactly("Базовый");
    }

    @Test
    void morePlansThanTiersCanBeMerged() throws IOException {
        String usage =
                IntStream.range(0, 21).mapToObj(i -> "~u" + i + ",7").collect(Collectors.joining("", "user,gb", ""));
        String plans = IntStream.range(0, 21)
                .mapToObj(i -> "~u" + i + ",p" + i % 12)
                .collect(Collectors.joining("", "user,plan", ""));
        assertThatThrownBy(() -> read(usage, plans)).hasMessageContainingAll("12 plans in use", "--plans-excess");
        assertThat(plans(read(usage, plans, "plans-excess", "merge")))
                .contains("u8=p8 u9=Other plans u10=Other plans u11=Other plans u12=p0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            user,gb~ann,1 # user,plan~zed,a          # plans file: has none of the usage file's ids, such as "ann"
            gb~1~2        # user,plan~1,a            # plans file: cannot be joined, because no column
            user,gb~ann,1 # user,price~ann,5         # plans file: has no column that names the plan
            user,gb~ann,1 # user,plan~ann,~bob,a     # plans file: gives no subscriber of the usage file a plan
            user,gb~ann,1 # ~                        # plans file: is empty
            user,gb~ann,1 # user,plan~ann,a~"bob,b   # plans file, line 3: a quotation mark
            """)
    void aPlansFileThatCannotBeJoinedSaysWhy(String usage, String plans, String message) {
        assertThatThrownBy(() -> read(usage, plans)).hasMessageStartingWith(message);
    }

    @Test
    void aPlansFileIsToldFromAUsageFile() throws IOException {
        assertThat(UsageWithPlans.looksLikePlans(file("a", "username,groupname,priority~ann,a,1")))
                .isTrue();
        assertThat(UsageWithPlans.looksLikePlans(file("b", "username,plan,usage_gb~ann,a,1")))
                .isFalse();
        assertThat(UsageWithPlans.looksLikePlans(file("c", "username,x~ann,1"))).isFalse();
    }
}
