package dev.tierlab.team.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Kind;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioQuery.Shelf;
import dev.tierlab.team.storage.Sql;
import dev.tierlab.testing.TestServer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class ScenarioServiceTest {
    private final TestServer server = TestServer.shared();
    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final Account ada = server.newAccount("Ada");
    private final Scenario scenario = named("First");

    /** No other test has these subscribers. */
    private Scenario named(String name) {
        return Scenario.builder(name)
                .subscriberSource(Roster.ofDemands(1, 2, 0.123 + ada.id()))
                .capacity(Capacity.ratio(0.8))
                .build();
    }

    private List<String> found(Shelf shelf, String text) {
        return scenarios.list(ada, new ScenarioQuery(shelf, text), 0, 10).stream()
                .map(ScenarioSummary::name)
                .toList();
    }

    private int storedRosters() {
        return server.bean(JdbcClient.class)
                .sql("select count(*) from rosters where hash = ?")
                .param(Sql.sha256(((Roster) scenario.subscriberSource()).toBytes()))
                .query(Integer.class)
                .single();
    }

    @Test
    void versionsAreKeptAndShareTheirSubscribers() {
        long id = scenarios.create(ada, scenario, "start").id();
        scenarios.save(ada, id, 1, named("Second"), "renamed");
        assertThat(scenarios.restore(ada, id, 2, 1)).isEqualTo(3);

        assertThat(scenarios.history(ada, id))
                .extracting(VersionInfo::note)
                .containsExactly("Restored version 1", "renamed", "start");
        assertThat(scenarios.open(ada, id).scenario()).isEqualTo(scenario);
        assertThat(scenarios.open(ada, id, 2).scenario().name()).isEqualTo("Second");
        assertThat(scenarios.open(ada, id, 2).scenario().subscriberSource())
                .isSameAs(scenarios.open(ada, id, 1).scenario().subscriberSource());
        assertThat(storedRosters()).isEqualTo(1);
        assertThat(server.bean(ActivityLog.class).entries(ada, id, 1, 5))
                .extracting(ActivityEntry::summary)
                .containsExactly("saved version 2: renamed", "created the scenario");
    }

    @Test
    void everyoneWhoOpensAVersionHoldsTheSameMarket() {
        long id = scenarios.example(ada, "regional-isp").id();
        assertThat(scenarios.open(server.newAccount("Bo"), id).market())
                .isSameAs(scenarios.open(ada, id).market());
    }

    @Test
    void ofSimultaneousSavesOnOneBaseExactlyOneIsKept() {
        long id = scenarios.create(ada, scenario, "").id();
        List<CompletableFuture<String>> saves = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> "saved " + scenarios.save(ada, id, 1, named("Save " + i), ""),
                                task -> new Thread(task).start())
                        .exceptionally(failure -> failure.getCause().getClass().getSimpleName()))
                .toList();
        assertThat(saves.stream().map(CompletableFuture::join).toList())
                .containsOnly("saved 2", "StaleSaveException")
                .containsOnlyOnce("saved 2");
        assertThat(scenarios.history(ada, id)).hasSize(2);
    }

    @Test
    void aScenarioThatWouldNotOpenIsNotStored() {
        long id = scenarios.create(ada, scenario, "").id();
        assertThatThrownBy(() -> scenarios.save(
                        ada, id, 1, scenario.toBuilder().kind(Kind.STREAMING).build(), ""))
                .hasMessageStartingWith("codecs:");
        assertThat(scenarios.summary(ada, id).latestVersion()).isEqualTo(1);
    }

    @Test
    void searchTakesItsWordsLiterally() {
        long id = scenarios.create(ada, named("Rural 100% plan"), "").id();
        scenarios.create(ada, named("O'Neill 1000 plan"), "");
        scenarios.setTags(ada, id, List.of("Q3, draft", " q3 "));

        assertThat(scenarios.summary(ada, id).tags()).containsExactly("draft", "q3");
        assertThat(found(Shelf.ACTIVE, "PLAN")).containsExactly("O'Neill 1000 plan", "Rural 100% plan");
        assertThat(found(Shelf.ACTIVE, "100%")).containsExactly("Rural 100% plan");
        assertThat(found(Shelf.ACTIVE, "rural q3")).containsExactly("Rural 100% plan");
        assertThat(found(Shelf.ACTIVE, "o'n")).containsExactly("O'Neill 1000 plan");
        assertThat(found(Shelf.ACTIVE, "r_ral")).isEmpty();
    }

    @Test
    void deletingCanBeUndoneUntilTheScenarioIsErased() {
        long id = scenarios.create(ada, scenario, "").id();
        scenarios.setArchived(ada, id, true);
        assertThat(found(Shelf.ACTIVE, "First")).isEmpty();
        assertThatThrownBy(() -> scenarios.erase(ada, id)).hasMessageContaining("must be deleted");

        scenarios.delete(ada, id);
        assertThatThrownBy(() -> scenarios.open(ada, id)).isInstanceOf(NotFoundException.class);
        assertThat(found(Shelf.DELETED, "")).containsExactly("First");
        scenarios.undelete(ada, id);
        assertThat(found(Shelf.ARCHIVED, "First")).containsExactly("First");

        scenarios.delete(ada, id);
        scenarios.erase(ada, id);
        assertThat(found(Shelf.DELETED, "")).isEmpty();
        assertThat(storedRosters()).isZero();
    }
}
