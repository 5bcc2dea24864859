package dev.tierlab.review;

import dev.tierlab.account.Account;
import dev.tierlab.scenario.ActivityEntry;
import dev.tierlab.scenario.ActivityLog;
import dev.tierlab.scenario.Role;
import dev.tierlab.scenario.ScenarioService;
import dev.tierlab.scenario.SharingService;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.testing.TestServer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Olga owns a scenario that Rui may review. */
final class Team {
    static final Scenario SCENARIO = ScenarioFile.parse("""
            {"name": "Spring plans", "population": {"distribution": "lognormal", "count": 60, "mu": 1, "sigma": 0.25},
             "capacityRatio": 0.9, "kappa": 0.05, "order": "lightest-first",
             "tiers": [{"name": "Basic", "price": 0.5}, {"name": "Premium", "price": 1}]}""");
    static final PinnedView ROUND_TWO = new PinnedView(1, "game", Map.of("round", "2"));

    final TestServer server = TestServer.shared();
    final ScenarioService scenarios = server.bean(ScenarioService.class);
    final CommentService comments = server.bean(CommentService.class);
    final ReviewService reviews = server.bean(ReviewService.class);
    final InboxService inbox = server.bean(InboxService.class);
    final Account olga = server.newAccount("Olga Owner");
    final long id = scenarios.create(olga, SCENARIO, "").id();
    final Account rui = add("Rui Reviewer", Role.REVIEWER);

    Account add(String name, Role role) {
        Account person = server.newAccount(name);
        share(person, role);
        return person;
    }

    void share(Account person, @Nullable Role role) {
        server.bean(SharingService.class).share(olga, id, person.id(), role);
    }

    void saveKappa(double kappa) {
        scenarios.save(
                olga,
                id,
                scenarios.summary(olga, id).latestVersion(),
                SCENARIO.toBuilder().kappa(kappa).build(),
                "");
    }

    /** Oldest first. */
    List<String> log() {
        return server.bean(ActivityLog.class).entries(olga, id, 0, 100).stream()
                .sorted(Comparator.comparing(ActivityEntry::id))
                .map(entry -> entry.authorName() + " " + entry.summary())
                .toList();
    }
}
