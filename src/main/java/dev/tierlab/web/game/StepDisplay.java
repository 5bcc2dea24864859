package dev.tierlab.web.game;

import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.Narrator;
import dev.tierlab.analysis.game.RegretScatter;
import dev.tierlab.analysis.game.Snapshot;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the tab shows for one step, worked out off the page's thread.
 *
 * @param before the offer as it stood before this step; null where its caps are not known
 * @param following null if nobody is followed
 */
record StepDisplay(
        Snapshot snapshot,
        RegretScatter scatter,
        String story,
        @Nullable Offer before,
        @Nullable Followed following) {
    /** The subscriber being followed, and its story so far. */
    record Followed(int subscriber, String story) {}

    static StepDisplay of(
            ScenarioVersion version, GameSetup setup, GameRun run, Step step, DemandScale scale, OptionalInt followed) {
        return of(version, setup, run, step, scale, followed, null);
    }

    /** @param onScreen saves solving the tiers' plans again, if it is the step before */
    static StepDisplay of(
            ScenarioVersion version,
            GameSetup setup,
            GameRun run,
            Step step,
            DemandScale scale,
            OptionalInt followed,
            @Nullable Snapshot onScreen) {
        Narrator narrator = new Narrator(version);
        Snapshot snapshot = Snapshot.of(version.market(), run, step);
        boolean splitHeld = setup.settings(version.scenario()).split() != null;
        Offer beforeIsp = splitHeld ? null : snapshot.beforeIsp(run, onScreen);
        return new StepDisplay(
                snapshot,
                RegretScatter.of(snapshot, scale),
                narrator.tell(run, snapshot, beforeIsp, splitHeld),
                step.phase() == Step.Phase.ALL_MOVES ? announced(run.rounds().get(step.round() - 1)) : beforeIsp,
                followed.isEmpty()
                        ? null
                        : new Followed(followed.getAsInt(), narrator.follow(run, snapshot, followed.getAsInt())));
    }

    private static Offer announced(Round round) {
        return new Offer(round.tiers(), round.regret());
    }
}
