package dev.tierlab.team.scenario;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;

/** Takes the ids out of a scenario. Subscribers keep their order, so every result holds for both forms. */
final class SubscriberIds {
    /** One copy serves every page and job that holds it, and goes with the last of them. */
    private static final LoadingCache<Roster, Roster> COPIES =
            Caffeine.newBuilder().weakKeys().weakValues().build(SubscriberIds::removeFrom);

    private SubscriberIds() {}

    static Scenario removeFrom(Scenario scenario) {
        return scenario.subscriberSource() instanceof Roster roster
                ? scenario.toBuilder().subscriberSource(COPIES.get(roster)).build()
                : scenario;
    }

    private static Roster removeFrom(Roster roster) {
        Roster copy = roster.map(RosterEntry::withoutId);
        return copy.equals(roster) ? roster : copy;
    }
}
