package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.scenario.model.Scenario;
import java.util.Arrays;

/** A run's steps in order: in each round the ISP's move, then the subscribers' moves if there are any; then the end. */
public final class GameTimeline {
    /** Up to this size, a step can be one subscriber's move. */
    public static final int SMALL_MARKET = 1_000;

    private final GameRun run;
    private final boolean moveByMove;
    private final int[] roundStarts;

    public GameTimeline(GameRun run, boolean moveByMove) {
        this.run = run;
        this.moveByMove = moveByMove;
        this.roundStarts = new int[run.rounds().size() + 1];
        for (int round = 0; round < run.rounds().size(); round++) {
            int moves = run.rounds().get(round).switches().size();
            roundStarts[round + 1] = roundStarts[round] + 1 + (moveByMove ? moves : Math.min(1, moves));
        }
    }

    /** Posted followers move all at once, so their moves have no order to step through. */
    public static boolean canStepByMove(Scenario scenario) {
        return scenario.subscriberSource().size() <= SMALL_MARKET
                && scenario.game().followers() == FollowerKind.ANTICIPATING;
    }

    public GameRun run() {
        return run;
    }

    public int size() {
        return roundStarts[run.rounds().size()] + (run.result() == null ? 0 : 1);
    }

    /** A position past either end gives the step at that end. */
    public Step at(int position) {
        int clamped = Math.max(0, Math.min(size() - 1, position));
        int found = Arrays.binarySearch(roundStarts, clamped);
        if (found >= 0) {
            return found == run.rounds().size() ? Step.END : Step.isp(found + 1);
        }
        int round = -found - 1;
        return moveByMove ? Step.oneMove(round, clamped - roundStarts[round - 1]) : Step.allMoves(round);
    }

    /** The position of a step, or of the nearest that there is. */
    public int positionOf(Step step) {
        if (step.round() > run.rounds().size()) {
            return size() - 1;
        }
        int round = Math.max(1, step.round());
        int last = roundStarts[round] - 1;
        return switch (step.phase()) {
            case ISP -> roundStarts[round - 1];
            case ONE_MOVE -> Math.min(last, roundStarts[round - 1] + Math.max(1, step.move()));
            case ALL_MOVES, END -> last;
        };
    }
}
