/** A scenario as its author wrote it, in its own units, and the market that it describes. */
@NullMarked
package dev.tierlab.scenario.model;

import org.jspecify.annotations.NullMarked;
