/** Pure Nash equilibria of the subscribers' game, at one split of the capacity or at all. Start at {@link Equilibria}. */
@NullMarked
package dev.tierlab.engine.equilibria;

import org.jspecify.annotations.NullMarked;
