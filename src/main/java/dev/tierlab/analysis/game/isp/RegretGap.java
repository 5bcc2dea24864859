package dev.tierlab.analysis.game.isp;

import dev.tierlab.scenario.text.Formats;

/** The player's total regret beside another's. It can be the lower one, since even the best move has a tolerance. */
public record RegretGap(double own, double other) {
    /** Relative. It is what the best move is found to under the balanced rule. */
    private static final double LEVEL = 1e-6;

    private static final double LEAST_SHOWN = 0.01;
    private static final double MOST_SHOWN = 10_000;

    public boolean isLevel() {
        return Math.abs(own - other) <= LEVEL * other;
    }

    public boolean isBehind() {
        return own > other && !isLevel();
    }

    /** "+1.8%", "−0.2%", "<0.01%" or "0%". */
    public String signed() {
        if (isLevel()) {
            return "0%";
        }
        return Math.abs(percentage()) < LEAST_SHOWN ? "<" + LEAST_SHOWN + "%" : (own > other ? "+" : "−") + size();
    }

    /** "1.8% above", "0.2% below" or "level with". */
    public String inWords() {
        if (isLevel()) {
            return "level with";
        }
        return (Math.abs(percentage()) < LEAST_SHOWN ? "just" : size()) + (own > other ? " above" : " below");
    }

    /** Infinite where only the other has no regret. */
    double percentage() {
        return isLevel() ? 0 : 100 * (own - other) / other;
    }

    /** Next to little or no regret, a percentage says less than the difference. */
    private String size() {
        return percentage() >= MOST_SHOWN
                ? Formats.number(own - other, 2)
                : Formats.number(Math.abs(percentage()), 2) + "%";
    }
}
