package dev.tierlab.engine.menu.internal;

import java.util.List;

/** A way to search one grid of menus. Every figure that it returns is computed from every subscriber. */
interface MenuSearch {
    /** The best sellable ladder for a target, or the nearest miss if none keeps to its limits. */
    JudgedMenu best(Target target);

    /** As {@link #best}, but from a menu that is known to be good. */
    JudgedMenu improve(Target target, JudgedMenu known);

    /** Menus that fit, among which are the frontier's. The target's aim and revenue goal play no part. */
    List<JudgedMenu> frontierCandidates(Target target);

    /** Whether its answers are proven. */
    boolean isComplete();
}
