package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;

/** A product that subscribers can choose. Only the ratios between prices affect regret. */
public record Tier(String name, double price) {
    public Tier {
        price = InvalidInputException.requireNonNegative("price", price);
    }
}
