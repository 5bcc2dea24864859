package dev.tierlab.engine.game;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.internal.QuickLayout;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays the tier game. The same market, settings and start always give the same rounds. */
public final class Game {
    /** A game that has recorded this many switches, some 280 MB of them, ends as if at its round limit. */
    public static final long MAX_SWITCHES = 20_000_000;

    private final RankedMarket ranked;
    private final GameSettings settings;
    private final Progress progress;
    private final @Nullable QuickLayout layout;
    private final Followers followers;

    Game(Market market, GameSettings settings, Assignment start, Progress progress) {
        start.requireFits(market);
        this.ranked = RankedMarket.of(market);
        this.settings = settings;
        this.progress = progress;
        this.layout = QuickTurns.layoutOf(ranked.market());
        this.followers = new Followers(ranked, layout, settings, start, progress);
    }

    /**
     * Whether a round takes about a millisecond for each subscriber, and not microseconds. It does under the optimal rule
     * with downloaders, for some exponents that are no small whole numbers.
     */
    public static boolean hasSlowPlans(Market market) {
        return market.planRule() == PlanRule.OPTIMAL
                && QuickLayout.hasSlowPlans(market.population(), market.exponents());
    }

    /** Plays to the end; see {@link Start} for the usual start. */
    public static GameResult play(Market market, GameSettings settings, Assignment start) {
        return play(market, settings, start, Progress.NONE, round -> {});
    }

    /**
     * Plays to the end, handing over each round, on the calling thread, as it ends.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
     */
    public static GameResult play(
            Market market, GameSettings settings, Assignment start, Progress progress, Consumer<Round> onRound) {
        return new Game(market, settings, start, progress).finish(start, new RoundHistory(start), onRound);
    }

    /**
     * Plays on from a game that stopped at its round limit, handing over only the new rounds. The result is the one
     * that {@link #play} gives with these settings. A game that cannot go on is returned as it is.
     *
     * @param settings those that the game was played with, but for a higher {@link GameSettings#maxRounds}
     * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
     */
    public static GameResult resume(
            Market market, GameSettings settings, GameResult stopped, Progress progress, Consumer<Round> onRound) {
        if (stopped.outcome() != Outcome.ROUND_LIMIT) {
            return stopped;
        }
        RoundHistory history = new RoundHistory(stopped.start());
        stopped.rounds().forEach(history::addAndCheckReturn);
        Game game = new Game(market, settings, stopped.assignment(), progress);
        return game.isAtLimit(history) ? stopped : game.finish(stopped.start(), history, onRound);
    }

    /**
     * The subscribers' half of a round: their moves in answer to an offer. They depend on nothing that came before.
     *
     * @param settings only the kind of followers, their order and the seed count
     * @param offer what {@link Leader} gives for this assignment, at the best split or any other
     * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
     */
    public static Switches answer(
            Market market, GameSettings settings, Assignment assignment, Offer offer, Progress progress) {
        if (offer.tiers().size() != market.tierCount()) {
            throw new InvalidInputException(
                    "offer", "has " + offer.tiers().size() + " tiers, but the market has " + market.tierCount() + ".");
        }
        return new Game(market, settings, assignment, progress).followers.answer(offer, "Subscribers answer");
    }

    private GameResult finish(Assignment start, RoundHistory history, Consumer<Round> onRound) {
        Outcome outcome = null;
        Round round;
        do {
            round = playRound(history.rounds().size() + 1);
            boolean returned = history.addAndCheckReturn(round);
            onRound.accept(round);
            if (round.switches().size() == 0) {
                outcome = Outcome.EQUILIBRIUM;
            } else if (returned) {
                outcome = Outcome.CYCLE;
            } else if (isAtLimit(history)) {
                outcome = Outcome.ROUND_LIMIT;
            }
        } while (outcome == null);
        String activity = "Checking who could still gain";
        progress.report(Double.NaN, activity);
        Offer offer = outcome == Outcome.EQUILIBRIUM ? new Offer(round.tiers(), round.regret()) : lead();
        return new GameResult(
                outcome, start, history.rounds(), history.assignment(), offer, followers.largestGain(offer, activity));
    }

    private boolean isAtLimit(RoundHistory history) {
        return history.rounds().size() >= settings.maxRounds() || history.switches() >= MAX_SWITCHES;
    }

    Round playRound(int number) {
        String activity = "Round " + number;
        progress.report(Double.NaN, activity);
        Offer offer = lead();
        return new Round(offer.tiers(), offer.regret(), followers.answer(offer, activity));
    }

    private Offer lead() {
        Split held = settings.split();
        return held == null
                ? Leader.bestOffer(ranked.market(), followers.byRank(), layout, progress)
                : Leader.offerAt(ranked.market(), followers.byRank(), held);
    }
}
