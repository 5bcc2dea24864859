package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.advice.MenuFigures.MenuTierFigures;
import dev.tierlab.engine.replay.Policy;
import java.util.Optional;

/** Finds a tier that costs much more than another for little more. The ladder allows it, but it would be hard to sell. */
final class CloseTiers {
    private static final double MUCH_DEARER = 1.25;
    private static final double LITTLE_MORE = 1.1;

    private CloseTiers() {}

    /** A warning about the first such pair of capped tiers. */
    static Optional<String> warning(MenuStudy study, MenuFigures menu) {
        for (MenuTierFigures dear : menu.tiers()) {
            for (MenuTierFigures cheap : menu.tiers()) {
                if (dear.price() > MUCH_DEARER * cheap.price()
                        && givesLittleMore(
                                dear.policy(study.format().units()),
                                cheap.policy(study.format().units()))) {
                    return Optional.of(dear.name() + " costs " + study.money().amount(dear.price() - cheap.price())
                            + " more than " + cheap.name() + " for almost the same cap and speed. The model moves only"
                            + " those for whom something has changed. Unless the tiers differ in another way, such as"
                            + " line speed, expect more to move down.");
                }
            }
        }
        return Optional.empty();
    }

    private static boolean givesLittleMore(Policy dear, Policy cheap) {
        if (dear.isUnlimited() || cheap.isUnlimited()) {
            return false;
        }
        Policy.Stage upper = dear.stages().get(0);
        Policy.Stage lower = cheap.stages().get(0);
        return upper.threshold() <= LITTLE_MORE * lower.threshold() && upper.rate() <= LITTLE_MORE * lower.rate();
    }
}
