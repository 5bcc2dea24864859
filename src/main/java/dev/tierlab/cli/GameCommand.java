package dev.tierlab.cli;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.document.GameDocument;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.Narrator;
import dev.tierlab.analysis.game.PlayOn;
import dev.tierlab.analysis.game.SlowGame;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Plays the tier game to its end. */
@Command(name = "game", description = "Play the tier game: the ISP leads and subscribers follow.")
final class GameCommand extends ScenarioCommand {
    @Option(
            names = "--split",
            paramLabel = "SHARES",
            description = "Hold each tier's share of the capacity, as in 0.4,0.6.")
    @Nullable
    String shares;

    @Option(
            names = "--start",
            paramLabel = "DIGITS",
            description = "Start from this assignment, one digit a subscriber, as in 0111.")
    @Nullable
    String start;

    @Option(
            names = "--max-rounds",
            paramLabel = "N",
            description = "Play up to this many rounds, from 1 to 100000, whatever the scenario's limit.")
    @Nullable
    Integer maxRounds;

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    GameCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(ResolvedScenario input) throws IOException {
        Market market = input.market();
        String digits = start;
        Assignment first = digits == null
                ? null
                : flag("--start", () -> Assignment.parse(digits).requireFits(market));
        Split held = shares == null ? null : split(shares, market);
        GameSetup setup = flag("--max-rounds", () -> new GameSetup(first, held, maxRounds));
        SlowGame.warning(market).ifPresent(terminal::tell);
        GameResult game =
                GameAnalysis.INSTANCE.answer(input, setup, terminal.progress()).ending();
        String ending = new Narrator(input).ending(game)
                + PlayOn.nextLimit(game)
                        .map(limit -> " To play on, run it with --max-rounds " + limit + ".")
                        .orElse("");
        if (json) {
            if (game.outcome() != Outcome.EQUILIBRIUM) {
                terminal.tell(ending);
            }
            terminal.json(GameDocument.of(game, PlanFormat.of(input)));
        } else {
            terminal.line(ending);
            terminal.line("Total regret is " + Formats.number(game.offer().regret(), 6) + ".");
            printTiers(game.offer().tiers(), input);
            printRounds(game.rounds());
        }
    }

    private void printTiers(List<TierState> tiers, ResolvedScenario input) throws IOException {
        List<Tier> sold = input.market().tiers();
        TextTable.indexed(tiers.size())
                .text("Tier", tier -> sold.get(tier).name())
                .number("Price", tier -> sold.get(tier).price())
                .count("Subscribers", tier -> tiers.get(tier).members())
                .number(
                        input.units().dataTitle("Capacity"),
                        tier -> tiers.get(tier).capacity())
                .plan(
                        PlanFormat.of(input),
                        tier -> tiers.get(tier).plan(),
                        tier -> PlanFormat.whyNoPlan(tiers.get(tier)))
                .number(
                        "Revenue",
                        tier -> sold.get(tier).revenue(tiers.get(tier).members()))
                .print(terminal);
    }

    private void printRounds(List<Round> rounds) throws IOException {
        TextTable.indexed(rounds.size())
                .count("Round", index -> index + 1L)
                .number("Regret", index -> rounds.get(index).regret())
                .count("Switches", index -> rounds.get(index).switches().size())
                .text(
                        "Subscribers by tier",
                        index -> rounds.get(index).tiers().stream()
                                .map(tier -> Formats.count(tier.members()))
                                .collect(Collectors.joining(" / ")))
                .print(terminal);
    }
}
