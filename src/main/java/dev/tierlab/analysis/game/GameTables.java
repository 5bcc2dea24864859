package dev.tierlab.analysis.game;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.Units;
import java.util.List;
import java.util.stream.IntStream;

/** A game as tables to download. */
public final class GameTables {
    private GameTables() {}

    /** A row for each tier in each round, as the ISP's move left it. */
    public static Table rounds(ResolvedScenario input, GameRun run) {
        Scenario scenario = input.scenario();
        PlanFormat format = PlanFormat.of(input);
        Units units = scenario.units();
        int tiers = scenario.tiers().size();
        List<String> headers = List.of(
                "Round",
                "Tier",
                "Members",
                units.dataTitle("Capacity"),
                units.dataTitle("Cap"),
                units.rateTitle("Speed after the cap"),
                "Total regret",
                "Switches");
        return Table.indexed(scenario.name() + " rounds", headers, run.rounds().size() * tiers, row -> {
            Round round = run.rounds().get(row / tiers);
            TierState tier = round.tiers().get(row % tiers);
            boolean unlimited = tier.plan().isUnlimited();
            return Table.row(
                    row / tiers + 1,
                    scenario.tiers().get(row % tiers).name(),
                    tier.members(),
                    tier.capacity(),
                    unlimited ? null : tier.plan().threshold(),
                    unlimited ? null : format.rate(tier.plan().rate()),
                    round.regret(),
                    round.switches().size());
        });
    }

    /** What the ISP and the subscribers did in each round, and why. Each row solves the tiers' plans twice. */
    public static Table commentary(ResolvedScenario input, GameSetup setup, GameRun run) {
        Narrator narrator = new Narrator(input);
        boolean splitHeld = setup.settings(input.scenario()).split() != null;
        return new Table(
                input.scenario().name() + " commentary", List.of("Round", "The ISP", "The subscribers"), () -> {
                    byte[] tiers = run.start().toArray();
                    return IntStream.rangeClosed(1, run.rounds().size()).mapToObj(round -> {
                        Assignment before = Assignment.of(tiers);
                        run.rounds().get(round - 1).switches().applyTo(tiers);
                        List<String> lines = narrator.tellRound(run, round, before, Assignment.of(tiers), splitHeld);
                        return Table.row(round, lines.get(0), lines.get(1));
                    });
                });
    }

    public static Table moves(Scenario scenario, GameRun run) {
        return new Table(
                scenario.name() + " moves",
                List.of("Round", "Subscriber", "From", "To", "Gain"),
                () -> IntStream.range(0, run.rounds().size()).boxed().flatMap(round -> {
                    Switches moves = run.rounds().get(round).switches();
                    return IntStream.range(0, moves.size())
                            .mapToObj(i -> Table.row(
                                    round + 1,
                                    scenario.subscriberLabel(moves.subscriber(i)),
                                    scenario.tiers().get(moves.from(i)).name(),
                                    scenario.tiers().get(moves.to(i)).name(),
                                    moves.gain(i)));
                }));
    }

    public static Table subscribers(Scenario scenario, Snapshot now) {
        Units units = scenario.units();
        Population population = now.market().population();
        List<String> headers =
                List.of("Subscriber", "Tier", units.dataTitle("Demand"), units.dataTitle("Allocation"), "Regret");
        return Table.indexed(
                scenario.name() + " subscribers in round " + now.round(),
                headers,
                population.size(),
                i -> Table.row(
                        scenario.subscriberLabel(i),
                        scenario.tiers().get(now.assignment().tier(i)).name(),
                        population.demand(i),
                        now.planOf(i).allocation(population, i),
                        now.regret(i)));
    }
}
