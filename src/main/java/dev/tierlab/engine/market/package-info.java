/** Who subscribes, what they want, and the tiers and capacity on offer. */
@NullMarked
package dev.tierlab.engine.market;

import org.jspecify.annotations.NullMarked;
