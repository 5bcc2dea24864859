package dev.tierlab.engine.menu.internal;

import org.jspecify.annotations.Nullable;

/**
 * A tier's price, cap and speed, each as a number of steps. A price that may not move is 0 steps.
 *
 * @param secondCap 0 if there is no second stage, as is then {@code secondSpeed}
 */
record GridTier(int price, int cap, int speed, int secondCap, int secondSpeed) {
    GridTier(int price, int cap, int speed) {
        this(price, cap, speed, 0, 0);
    }

    boolean hasSecondStage() {
        return secondCap > 0;
    }

    GridTier firstStage() {
        return new GridTier(price, cap, speed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridTier tier
                && price == tier.price
                && cap == tier.cap
                && speed == tier.speed
                && secondCap == tier.secondCap
                && secondSpeed == tier.secondSpeed;
    }

    /** A record's own hash shares its factor with a list's, so neighbouring menus would collide. */
    @Override
    public int hashCode() {
        return (price * 1_000_003 + cap) * 92_821 + speed * 1_009 + secondCap * 15_485_863 + secondSpeed * 7_919;
    }
}
