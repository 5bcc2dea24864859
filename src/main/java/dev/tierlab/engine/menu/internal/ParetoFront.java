package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.MenuEffect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Of the menus offered to it, those that fit and that no other beats on both revenue and regret. */
final class ParetoFront {
    private final NavigableMap<Double, JudgedMenu> byRevenue = new TreeMap<>();

    static ParetoFront of(List<JudgedMenu> judgedMenus) {
        ParetoFront front = new ParetoFront();
        judgedMenus.forEach(front::offer);
        return front;
    }

    void offer(JudgedMenu judgedMenu) {
        MenuEffect effect = judgedMenu.effect();
        Map.Entry<Double, JudgedMenu> richer = byRevenue.ceilingEntry(effect.revenue());
        if (!effect.fits() || (richer != null && !displaces(judgedMenu, richer.getValue()))) {
            return;
        }
        Map.Entry<Double, JudgedMenu> poorer = byRevenue.floorEntry(effect.revenue());
        while (poorer != null && poorer.getValue().effect().regret() >= effect.regret()) {
            byRevenue.remove(poorer.getKey());
            poorer = byRevenue.floorEntry(effect.revenue());
        }
        byRevenue.put(effect.revenue(), judgedMenu);
    }

    private static boolean displaces(JudgedMenu judgedMenu, JudgedMenu richer) {
        MenuEffect own = judgedMenu.effect();
        MenuEffect other = richer.effect();
        boolean tie = own.regret() == other.regret() && own.revenue() == other.revenue();
        return tie ? judgedMenu.stepsFromToday() < richer.stepsFromToday() : own.regret() < other.regret();
    }

    /** Least revenue first. */
    List<JudgedMenu> all() {
        return List.copyOf(byRevenue.values());
    }

    /** At most so many, spread evenly along the front, with both ends and any of {@code kept} that are on it. */
    List<JudgedMenu> thinned(int count, List<JudgedMenu> kept) {
        List<JudgedMenu> all = all();
        if (all.size() <= count) {
            return all;
        }
        List<JudgedMenu> chosen = new ArrayList<>();
        double[] distances = new double[all.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int i = 0; i < all.size(); i++) {
            if (i == 0 || i == all.size() - 1 || kept.contains(all.get(i))) {
                choose(all, i, chosen, distances);
            }
        }
        while (chosen.size() < count) {
            int farthest = 0;
            for (int i = 1; i < distances.length; i++) {
                farthest = distances[i] > distances[farthest] ? i : farthest;
            }
            choose(all, farthest, chosen, distances);
        }
        chosen.sort(Comparator.comparingDouble(judgedMenu -> judgedMenu.effect().revenue()));
        return chosen;
    }

    /** Adds one, and lowers each menu's distance to the nearest that is chosen. */
    private static void choose(List<JudgedMenu> all, int index, List<JudgedMenu> chosen, double[] distances) {
        MenuEffect first = all.get(0).effect();
        MenuEffect last = all.get(all.size() - 1).effect();
        MenuEffect added = all.get(index).effect();
        chosen.add(all.get(index));
        for (int i = 0; i < distances.length; i++) {
            MenuEffect other = all.get(i).effect();
            double distance = Math.abs(other.revenue() - added.revenue()) / (last.revenue() - first.revenue())
                    + Math.abs(other.regret() - added.regret()) / (last.regret() - first.regret());
            distances[i] = Math.min(distances[i], distance);
        }
    }
}
