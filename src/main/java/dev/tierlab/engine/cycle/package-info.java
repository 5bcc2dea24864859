/** The hour-by-hour simulation of a billing cycle. */
@NullMarked
package dev.tierlab.engine.cycle;

import org.jspecify.annotations.NullMarked;
