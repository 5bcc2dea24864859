package dev.tierlab.review;

import dev.tierlab.account.Account;
import dev.tierlab.scenario.ActivityLog;
import dev.tierlab.storage.Sql;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** Tells of a change: to the scenario's log, which wakes its open pages, and to the inboxes of the people it concerns. */
@Component
final class ReviewNews {
    private record Watcher(long accountId, Runnable onChange) {}

    private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
    private final ActivityLog activity;
    private final InboxRepository inboxes;

    ReviewNews(ActivityLog activity, InboxRepository inboxes) {
        this.activity = activity;
        this.inboxes = inboxes;
    }

    /** Call it while the rows that tie people to the change exist: after an insert, before a delete. */
    void record(Account actor, long scenarioId, String summary) {
        activity.record(actor, scenarioId, summary);
        tell(inboxes.participants(scenarioId));
    }

    void tell(Set<Long> accountIds) {
        Sql.afterCommit(() -> watchers.stream()
                .filter(watcher -> accountIds.contains(watcher.accountId()))
                .forEach(watcher -> watcher.onChange().run()));
    }

    Runnable watch(long accountId, Runnable onChange) {
        var watcher = new Watcher(accountId, onChange);
        watchers.add(watcher);
        return () -> watchers.remove(watcher);
    }
}
