package dev.tierlab.engine.menu;

import dev.tierlab.engine.menu.internal.LinkSearchTest;

/** The seeded checks of the search, on more and larger markets than the tests have time for. It stops at a fault. */
public final class MenuSearchTrial {
    private MenuSearchTrial() {}

    public static void main(String[] args) {
        MenuSearchTest search = new MenuSearchTest();
        search.smallMarketsGetTheBestOfEveryMenu(300);
        search.noMenuBeatsOneOnTheFrontier(100);
        search.aLooserLimitNeverGivesMoreLoss(100);
        search.eachObstaclesNearestValueWorksAndNoNearerOneDoes(300);
        search.noStepInOneOrTwoValuesImprovesALargeMarketsAnswer(6, 2000, 3);
        search.noStepInOneOrTwoValuesImprovesALargeMarketsAnswer(5, 1500, 5);
        search.noStepInOneOrTwoValuesImprovesALargeMarketsAnswer(4, 1000, 10);
        LinkSearchTest onLink = new LinkSearchTest();
        onLink.bothSearchesFindWhatTryingEveryMenuOnTheLinkFinds(120);
        onLink.withBinsAndAnEstimatedLinkTheAnswerHoldsAndNoNearbyMenuBeatsIt(12);
        System.out.println("Every check holds.");
    }
}
