package dev.tierlab.engine.game;

import java.util.SplittableRandom;

/** The game's random choices. Each has its own stream, apart from that of a population drawn by the same seed. */
enum Draw {
    START(0x5741_52D3_1C0F_9A6BL),
    TURNS(0x2B99_E4A7_60D1_38C5L);

    private final long salt;

    Draw(long salt) {
        this.salt = salt;
    }

    SplittableRandom from(long seed) {
        return new SplittableRandom(seed ^ salt);
    }
}
