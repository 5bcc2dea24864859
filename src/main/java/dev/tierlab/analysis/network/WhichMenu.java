package dev.tierlab.analysis.network;

import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.scenario.model.Scenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * The menus of a scenario that can be replayed or deployed. The recommended one is the best new menu, even where
 * {@link MenuBasis#ADVICE} is to keep today's.
 */
public enum WhichMenu {
    TODAY("Today's menu", "today's menu"),
    PROPOSAL("Proposal", "the proposal"),
    RECOMMENDED("Recommended", "the recommended menu");

    private final String title;
    private final String words;

    WhichMenu(String title, String words) {
        this.title = title;
        this.words = words;
    }

    public static List<WhichMenu> offered(Scenario scenario) {
        return Stream.of(values())
                .filter(menu -> menu != PROPOSAL || scenario.hasProposal())
                .toList();
    }

    /** As {@link MenuBasis#usual}, but today's menu stands in for the game. */
    public static WhichMenu usual(Scenario scenario) {
        return switch (MenuBasis.usual(scenario)) {
            case PROPOSAL -> PROPOSAL;
            case ADVICE -> RECOMMENDED;
            case TODAY, GAME -> TODAY;
        };
    }

    /** For a choice or a legend. */
    public String title() {
        return title;
    }

    /** For the middle of a sentence. */
    public String words() {
        return words;
    }
}
