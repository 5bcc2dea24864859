package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Traffic;

/**
 * A quick guide to the link that a menu needs. The {@link HeavyUsers} are played hour by hour. Everyone else keeps the
 * hours that they have under one reference menu, scaled by their {@link BusyLoad}. So it is right at the reference, and
 * at any menu that differs from it only for heavy users.
 */
final class EstimatedLink implements LinkGauge {
    private final Link link;
    private final HeavyUsers heavy;
    private final int[] heavyRows;
    private final BusyLoad others;
    private final HourlyLoads othersAtReference;
    private final BusyLoad.Rates busyAtReference;
    private final double neededBefore;
    private final double neededAfter;

    /**
     * Makes the estimate right for one menu.
     *
     * @param heavyRows where each heavy user is among the rows
     * @param moves of those rows, under the reference menu
     */
    EstimatedLink(Link link, HeavyUsers heavy, int[] heavyRows, BusyLoad others, Replayed reference, Moves moves) {
        Menu menu = reference.effect().menu();
        this.link = link;
        this.heavy = heavy;
        this.heavyRows = heavyRows;
        this.others = others;
        this.othersAtReference = reference.loads().plus(heavy.loads(menu, moves, heavyRows), -1, -1);
        this.busyAtReference = others.under(menu, moves);
        this.neededBefore = link.neededRate(Traffic.of(othersAtReference.before));
        this.neededAfter = link.neededRate(Traffic.of(othersAtReference.after));
    }

    /** With the same busy hours, so that nothing which is known of a policy is lost. */
    EstimatedLink referringTo(Replayed reference, Moves moves) {
        return new EstimatedLink(link, heavy, heavyRows, others, reference, moves);
    }

    @Override
    public double load(Menu menu, Moves moves) {
        BusyLoad.Rates busy = others.under(menu, moves);
        double timesBefore = ratio(busy.before(), busyAtReference.before());
        double timesAfter = ratio(busy.after(), busyAtReference.after());
        if (heavyRows.length == 0) {
            return Math.max(timesBefore * neededBefore, timesAfter * neededAfter);
        }
        return heavy.loads(menu, moves, heavyRows)
                .plus(othersAtReference, timesBefore, timesAfter)
                .neededRate(link);
    }

    private static double ratio(double rate, double atReference) {
        return atReference > 0 ? rate / atReference : 1;
    }
}
