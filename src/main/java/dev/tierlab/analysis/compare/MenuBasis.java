package dev.tierlab.analysis.compare;

import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which menu a report, a policy sheet, a comparison, a sweep or a verdict is about. All take their default from here. */
public enum MenuBasis {
    PROPOSAL("Saved proposal", "the saved proposal"),
    ADVICE("Advice", "the advised menu"),
    TODAY("Today's menu", "today's menu"),
    GAME("Game's end state", "the game's end state");

    private final String title;
    private final String noun;

    MenuBasis(String title, String noun) {
        this.title = title;
        this.noun = noun;
    }

    /** The saved proposal, or else the advice, or else the game's end state. */
    public static MenuBasis usual(Scenario scenario) {
        if (scenario.hasProposal()) {
            return PROPOSAL;
        }
        // A goal or a link marks an operator's scenario even if every plan is unlimited today.
        return TodaysPlans.areKnown(scenario) || scenario.revenueGoal() != null || scenario.link() != null
                ? ADVICE
                : GAME;
    }

    public static List<MenuBasis> offered(Scenario scenario) {
        return Stream.of(values())
                .filter(basis -> basis != PROPOSAL || scenario.hasProposal())
                .toList();
    }

    /** The one that is wanted, if the scenario has it. */
    public static MenuBasis orUsual(@Nullable MenuBasis wanted, Scenario scenario) {
        return wanted != null && offered(scenario).contains(wanted) ? wanted : usual(scenario);
    }

    /** Reads its name in an address, such as "proposal". */
    public static Optional<MenuBasis> parse(String slug) {
        return Formats.fromSlug(MenuBasis.class, slug);
    }

    public MenuBasis requireIn(Scenario scenario) {
        if (!offered(scenario).contains(this)) {
            throw new InvalidInputException("menu", "this version has no proposal. Save one, or choose the advice.");
        }
        return this;
    }

    /** For a choice or a heading. */
    public String title() {
        return title;
    }

    /** For a sentence. */
    public String noun() {
        return noun;
    }

    /** What the reader must know of this choice, beyond its name. */
    public Optional<String> caveat(Scenario scenario) {
        if (this != GAME) {
            return Optional.empty();
        }
        return Optional.of(
                usual(scenario) == GAME
                        ? "No tier has a plan today, so this shows the game's end state in place of advice."
                                + " For advice, enter today's plans, a revenue goal or a link."
                        : "This is the game's end state, and not the advice: in the paper's game nobody leaves,"
                                + " everyone moves for any gain, and revenue does not count.");
    }
}
