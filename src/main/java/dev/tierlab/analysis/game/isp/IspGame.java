package dev.tierlab.analysis.game.isp;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A position in a game with a person as the ISP. It is immutable, and the same moves always lead to the same one. */
public final class IspGame {
    /** A round is played, and a drag previewed, while the player waits. */
    private static final int MOST_BALANCED = 100_000;

    private static final int MOST_OPTIMAL = 20_000;
    private static final int MOST_WITH_SLOW_PLANS = 2_000;

    private final Market market;
    private final GameSettings settings;
    private final Assignment start;
    private final List<IspRound> rounds;
    private final Assignment assignment;
    private final Offer best;

    private IspGame(
            Market market,
            GameSettings settings,
            Assignment start,
            List<IspRound> rounds,
            Assignment assignment,
            Offer best) {
        this.market = market;
        this.settings = settings;
        this.start = start;
        this.rounds = List.copyOf(rounds);
        this.assignment = assignment;
        this.best = best;
    }

    /** The position before the first move. A split that the scenario holds does not bind the player. */
    public static IspGame begin(ResolvedScenario input, GameSetup setup, Progress progress) {
        Market market = input.market();
        requirePlayable(market);
        Assignment start = setup.startIn(input.scenario(), market);
        return new IspGame(
                market, input.scenario().game(), start, List.of(), start, Leader.bestOffer(market, start, progress));
    }

    public static void requirePlayable(Market market) {
        if (market.tierCount() == 1) {
            throw new InvalidInputException(
                    "tiers", "With one tier, the ISP has nothing to split. Add a tier on the Market tab.");
        }
        boolean slow = Game.hasSlowPlans(market);
        int most = market.planRule() == PlanRule.BALANCED ? MOST_BALANCED : slow ? MOST_WITH_SLOW_PLANS : MOST_OPTIMAL;
        if (market.size() > most) {
            throw new InvalidInputException(
                    "subscribers",
                    "You can be the ISP of up to " + Formats.count(most) + " subscribers under the "
                            + Formats.slug(market.planRule()) + " plan rule" + (slow ? " with these exponents" : "")
                            + ", and this market has "
                            + Formats.count(market.size()) + ". Use a smaller market, or a sample of this one.");
        }
    }

    /** The position that these moves lead to from the start. Rounds that it shares with this one are not played again. */
    public IspGame after(IspMoves moves, Progress progress) {
        int shared = 0;
        while (shared < Math.min(rounds.size(), moves.size())
                && rounds.get(shared).move().equals(moves.list().get(shared))) {
            shared++;
        }
        IspGame game = backTo(shared);
        for (IspMove move : moves.list().subList(shared, moves.size())) {
            game = game.play(move, progress);
        }
        return game;
    }

    /** What a move gives now, before anyone answers it. */
    public Offer offer(IspMove move) {
        if (move.equals(IspMove.BEST)) {
            return best;
        }
        Split split = move instanceof Shares shares
                ? shares.split()
                : lastRound().orElseThrow().offer().split();
        return Leader.offerAt(market, assignment, split);
    }

    public List<IspRound> rounds() {
        return rounds;
    }

    public Optional<IspRound> lastRound() {
        return rounds.isEmpty() ? Optional.empty() : Optional.of(rounds.get(rounds.size() - 1));
    }

    public IspMoves moves() {
        return new IspMoves(rounds.stream().map(IspRound::move).toList());
    }

    public Assignment assignment() {
        return assignment;
    }

    /** Where the last move left the split, rounded. The first round begins with equal shares. */
    public Shares standingShares() {
        return lastRound()
                .map(last -> last.move() instanceof Shares own
                        ? own
                        : Shares.nearest(last.offer().split()))
                .orElseGet(() -> Shares.nearest(Split.even(market.tierCount())));
    }

    /** The move that leaves the split where it is. */
    public IspMove standingMove() {
        return lastRound().filter(last -> !(last.move() instanceof Shares)).isPresent()
                ? IspMove.SAME
                : standingShares();
    }

    /** Whether nobody moved in the last round, so that the same move would change nothing. */
    public boolean isAtRest() {
        return lastRound().filter(last -> last.answer().size() == 0).isPresent();
    }

    /** The latest round that began with everyone where they are now, if subscribers have moved and come back. */
    public OptionalInt returnedTo() {
        OptionalInt found = OptionalInt.empty();
        byte[] now = assignment.toArray();
        byte[] tiers = start.toArray();
        for (int round = 0; round < rounds.size() && !isAtRest(); round++) {
            found = Arrays.equals(tiers, now) ? OptionalInt.of(round + 1) : found;
            rounds.get(round).answer().applyTo(tiers);
        }
        return found;
    }

    /** The rounds that have been played. */
    public GameRun run() {
        return new GameRun(start, rounds.stream().map(IspRound::round).toList(), null);
    }

    /** The same, and then an offer that nobody has answered yet. */
    public GameRun runWith(Offer next) {
        Round unanswered = new Round(next.tiers(), next.regret(), Switches.NONE);
        return new GameRun(
                start,
                Stream.concat(run().rounds().stream(), Stream.of(unanswered)).toList(),
                null);
    }

    private IspGame play(IspMove move, Progress progress) {
        Offer offer = offer(move);
        Switches answer = Game.answer(market, settings, assignment, offer, progress);
        List<IspRound> more = new ArrayList<>(rounds);
        more.add(new IspRound(move, offer, best, answer));
        byte[] tiers = assignment.toArray();
        answer.applyTo(tiers);
        Assignment moved = Assignment.of(tiers);
        return new IspGame(
                market,
                settings,
                start,
                more,
                moved,
                answer.size() == 0 ? best : Leader.bestOffer(market, moved, progress));
    }

    private IspGame backTo(int roundCount) {
        if (roundCount == rounds.size()) {
            return this;
        }
        List<IspRound> kept = rounds.subList(0, roundCount);
        byte[] tiers = start.toArray();
        kept.forEach(round -> round.answer().applyTo(tiers));
        return new IspGame(
                market,
                settings,
                start,
                kept,
                Assignment.of(tiers),
                rounds.get(roundCount).best());
    }
}
