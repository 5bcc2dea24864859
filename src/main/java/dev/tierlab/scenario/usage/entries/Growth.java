package dev.tierlab.scenario.usage.entries;

import dev.tierlab.scenario.usage.cell.Moment;
import java.util.List;

/** How amounts move from row to row, which tells counters and updates from amounts that add up. */
public final class Growth {
    private final Steps withinMonths = new Steps();
    private final Steps ofConnections = new Steps();
    private final Steps acrossMonths = new Steps();
    private long histories;
    private long evenRises;
    private long tiedUpdates;
    private boolean unorderedUpdates;
    private double firstReadings;
    private double expectedFirstReadings;

    void add(List<Entry> history) {
        if (history.size() < 2) {
            return;
        }
        histories++;
        followConnections(history);
        double grown = 0;
        double lastRise = Double.NaN;
        for (int at = 1; at < history.size(); at++) {
            Entry earlier = history.get(at - 1);
            Entry later = history.get(at);
            if (later.span().isDated() && later.span().coincidesWith(earlier.span())) {
                continue;
            }
            (later.isInMonthOf(earlier) ? withinMonths : acrossMonths).add(earlier, later);
            double rise = later.gb() - earlier.gb();
            evenRises += rise > 0 && Math.abs(rise - lastRise) < 1e-6 * rise ? 1 : 0;
            lastRise = rise;
            grown += rise < 0 ? later.gb() : rise;
        }
        expectFirstReading(history, grown);
    }

    private void followConnections(List<Entry> history) {
        Connections connections = new Connections();
        for (Entry entry : history) {
            Entry earlier = connections.follow(entry);
            if (earlier != null && earlier.span().coincidesWith(entry.span())) {
                tiedUpdates++;
                unorderedUpdates |= earlier.gb() != entry.gb();
            } else if (earlier != null) {
                ofConnections.add(earlier, entry);
            }
        }
    }

    /** At the pace of the later readings, what would a counter that started with the month show at the first? */
    private void expectFirstReading(List<Entry> history, double grown) {
        Span first = history.get(0).span();
        long length = history.get(history.size() - 1).span().end() - first.end();
        int steps = history.size() - 1;
        double sinceMonthStart = length == 0 ? 0 : (double) (first.end() - Moment.startOfMonth(first.start())) / length;
        firstReadings += history.get(0).gb();
        expectedFirstReadings += grown * Math.max(sinceMonthStart, 1.0 / steps);
    }

    /** From each of a subscriber's rows to the next in the same month. */
    public Steps withinMonths() {
        return withinMonths;
    }

    /** From a subscriber's last row in a month to the next. */
    public Steps acrossMonths() {
        return acrossMonths;
    }

    /** From each of a connection's rows to the next, at a later time. */
    public Steps ofConnections() {
        return ofConnections;
    }

    /** Whether any connection has more than one row. */
    public boolean repeatsConnections() {
        return ofConnections.all() + tiedUpdates > 0;
    }

    /** Whether some connection has different amounts for one time, so that nothing shows whether they grow. */
    public boolean hasUnorderedUpdates() {
        return unorderedUpdates;
    }

    public double stepsPerSubscriber() {
        return histories == 0 ? 0 : (double) (withinMonths.all() + acrossMonths.all()) / histories;
    }

    /** Whether amounts rise by the same step each time, as forecasts do and measurements do not. */
    public boolean isEven() {
        return evenRises > withinMonths.rises() / 2;
    }

    /** About 1 for counters that start with the month, and far more for ones that were running long before. */
    public double firstReadingsOverExpected() {
        return firstReadings == 0 ? 0 : firstReadings / expectedFirstReadings;
    }

    boolean resetsMonthly() {
        return withinMonths.all() > 0 && acrossMonths.shareOfFalls() >= 0.7;
    }
}
