/** The game with a person as the ISP: their moves, the position that those lead to, and how they compare. */
@NullMarked
package dev.tierlab.analysis.game.isp;

import org.jspecify.annotations.NullMarked;
