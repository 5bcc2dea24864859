package dev.tierlab.scenario.usage;

import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Kind;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioBuilder;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.usage.time.UsageTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario whose subscribers are those of a usage file.
 *
 * @param notes what else had to change, as sentences for the user
 */
public record UsageImport(Scenario scenario, List<String> notes) {
    /** A packed subscriber, less its id. */
    private static final int BYTES_PER_SUBSCRIBER = 16;

    public UsageImport {
        notes = List.copyOf(notes);
    }

    /** For settings that have no subscribers of their own. */
    public static UsageImport of(Usage usage, ScenarioBuilder settings) {
        return of(usage, settings.subscriberSource(Roster.ofDemands(0)).build());
    }

    /** Keeps the scenario's units: in model units, its one unit becomes GB per cycle. */
    public static UsageImport of(Usage usage, Scenario scenario) {
        return of(usage, scenario, HeapBudget.ofProcess());
    }

    /** Refuses a list that could not be stored before it builds it. */
    static UsageImport of(Usage usage, Scenario scenario, HeapBudget heap) {
        long packed = IntStream.range(0, usage.size())
                .mapToLong(i -> BYTES_PER_SUBSCRIBER
                        + Objects.requireNonNullElse(usage.id(i), "").length())
                .sum();
        try (HeapBudget.Claim claim = heap.claimForStep(UsageReader.PLACE)) {
            claim.growTo(Roster.bytesToStore(packed));
            return build(usage, scenario);
        }
    }

    private static UsageImport build(Usage usage, Scenario scenario) {
        List<String> notes = new ArrayList<>();
        if (scenario.units() == Units.MODEL) {
            notes.add(
                    "The scenario is in model units, so all amounts and speeds are now GB per cycle. Set units to real for Mbit/s.");
        }
        PlanTiers tiers = PlanTiers.of(usage, scenario.tiers(), notes);
        ScenarioBuilder changed = scenario.toBuilder()
                .tiers(tiers.tiers())
                .subscriberSource(roster(usage, scenario.units(), tiers, notes));
        if (scenario.game().split() != null && !tiers.tiers().equals(scenario.tiers())) {
            changed.game(scenario.game().withSplit(null));
            notes.add("The held split was for the old tiers, and was dropped.");
        }
        return new UsageImport(withStreamers(usage, withTimes(usage.times(), changed.build(), notes), notes), notes);
    }

    /** Moves a scenario in model units to GB and Mbit/s first, dropping the amounts that meant something only in those. */
    public static UsageImport inRealUnits(Usage usage, Scenario scenario) {
        if (scenario.units() == Units.REAL) {
            return of(usage, scenario);
        }
        Capacity given = scenario.capacity();
        Capacity capacity = given != null && given.isRatio() ? given : Capacity.ratio(capacityShare(scenario));
        UsageImport imported = of(
                usage,
                scenario.toBuilder()
                        .units(Units.REAL)
                        .capacity(capacity)
                        .codecs(null)
                        .lineRate(null)
                        .set(ScenarioFields.LINK_RATE, null)
                        .set(ScenarioFields.LINK_PERCENTILE, null)
                        .set(ScenarioFields.LINK_PRICE, null)
                        .design(DesignLimits.NONE)
                        .tiers(scenario.tiers().stream()
                                .map(tier -> new TierOffer(tier.name(), tier.price()))
                                .toList()));
        String note = "The scenario changes from model units to GB and Mbit/s, with capacity at "
                + Formats.percent(capacity.value())
                + " of demand. Any codecs, speeds and caps in the old units are dropped.";
        return new UsageImport(
                imported.scenario(),
                Stream.concat(Stream.of(note), imported.notes().stream()).toList());
    }

    private static double capacityShare(Scenario scenario) {
        Population population = scenario.snappedToCodecs().population();
        return population.totalDemand() == 0 ? 1 : scenario.capacityFor(population) / population.totalDemand();
    }

    private static Roster roster(Usage usage, Units units, PlanTiers tiers, List<String> notes) {
        Roster.Builder roster = Roster.builder();
        int tooSlow = 0;
        for (int i = 0; i < usage.size(); i++) {
            double demand = usage.demandGb(i);
            double carried = Units.REAL.toEngineRate(usage.rateMbps(i));
            tooSlow += carried < demand ? 1 : 0;
            Double rate = null;
            if (carried >= demand) {
                rate = units == Units.REAL ? usage.rateMbps(i) : carried;
            }
            Double activity = rate != null || Double.isNaN(usage.activity(i)) ? null : usage.activity(i);
            Boolean streams = usage.streams(i);
            Kind kind = streams == null ? null : streams ? Kind.STREAMING : Kind.DOWNLOAD;
            roster.add(new RosterEntry(
                    usage.id(i),
                    demand,
                    rate,
                    activity,
                    kind,
                    null,
                    tiers.tierOf(usage.plan(i)),
                    usage.planDetails().startDay(i)));
        }
        if (tooSlow > 0) {
            notes.add("The rate of " + Formats.count(tooSlow, "subscriber")
                    + " cannot carry their usage in a month. The usage was kept and the rate left out.");
        }
        return roster.build();
    }

    /** A shape that the scenario has is the user's, and stays. */
    private static Scenario withTimes(@Nullable UsageTimes times, Scenario scenario, List<String> notes) {
        if (times == null) {
            return scenario;
        }
        Scenario shaped = scenario;
        if (scenario.values().has(ScenarioFields.DAILY_SHAPE)) {
            if (times.needsShape()) {
                notes.add("Rows longer than an hour are spread in the scenario's own daily shape.");
            }
        } else if (times.shape() != null) {
            shaped = scenario.toBuilder()
                    .set(ScenarioFields.DAILY_SHAPE, times.shape())
                    .build();
            notes.add("The daily shape was learnt from the file.");
        } else if (times.needsShape() && scenario.units() == Units.REAL) {
            notes.add(
                    "The file does not show the shape of a day, so rows longer than an hour are spread in a stand-in.");
        }
        return shaped.toBuilder()
                .subscriberSource(
                        ((Roster) scenario.subscriberSource()).withRecording(times.recording(shaped.dailyShape())))
                .build();
    }

    private static Scenario withStreamers(Usage usage, Scenario scenario, List<String> notes) {
        int[] streamers = IntStream.range(0, usage.size())
                .filter(i -> Objects.requireNonNullElse(usage.streams(i), scenario.kind() == Kind.STREAMING))
                .toArray();
        if (streamers.length == 0) {
            return scenario;
        }
        ScenarioBuilder changed = scenario.toBuilder();
        if (scenario.planRule() == PlanRule.BALANCED) {
            changed.planRule(PlanRule.OPTIMAL);
            notes.add("The plan rule is now optimal, because balanced is for downloaders only.");
        }
        if (scenario.codecs() == null && scenario.units() == Units.REAL) {
            changed.codecs(Scenario.VIDEO_LADDER);
            notes.add("Streamers got the video ladder: 480p, 720p, 1080p and 4K.");
        }
        Scenario ready = changed.build();
        // Rates that the file does give are the user's to snap.
        if (IntStream.of(streamers).anyMatch(i -> !Double.isNaN(usage.rateMbps(i)))) {
            return ready;
        }
        Scenario snapped = ready.snappedToCodecs();
        double cut = usage.totalGb() - snapped.population().totalDemand();
        notes.add("The file gives streamers no rate, so each got the lowest codec that carries its usage."
                + (cut > 1e-9 * usage.totalGb()
                        ? " The highest codec cannot carry " + Units.REAL.data(cut) + " of it, which was left out."
                        : ""));
        return snapped;
    }
}
