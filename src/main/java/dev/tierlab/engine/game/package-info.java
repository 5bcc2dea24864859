/** The tier game: the ISP splits its capacity, subscribers choose tiers, and so on until nobody moves. */
@NullMarked
package dev.tierlab.engine.game;

import org.jspecify.annotations.NullMarked;
