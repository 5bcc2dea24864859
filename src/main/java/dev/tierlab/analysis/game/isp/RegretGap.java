package dev.tierlab.analysis.game.isp;

import dev.tierlab.scenario.text.Formats;

/** The player's total regret beside another's. It can be the lower one, since even the best move has a tolerance. */
public record RegretGap(double own, double other) {
    /** Relative. It is what the best move is found to under the balanced rule. */
    private static final double LEVEL = 1e-6;

    public boolean isLevel() {
        return Math.abs(own - other) <= LEVEL * other;
    }

    public boolean isBehind() {
        return own > other && !isLevel();
    }

    /** "+1.8%", "−0.2%" or "0%". */
    public String signed() {
        return isLevel() ? "0%" : (own > other ? "+" : "−") + size();
    }

    /** "1.8% above", "0.2% below" or "level with". */
    public String inWords() {
        return isLevel() ? "level with" : size() + (own > other ? " above" : " below");
    }

    /** No percentage can be taken of no regret. */
    private String size() {
        return other == 0 ? Formats.number(own, 2) : Formats.number(100 * Math.abs(own - other) / other, 2) + "%";
    }
}
