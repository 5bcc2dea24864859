/** The Game tab. */
@NullMarked
package dev.tierlab.game.ui;

import org.jspecify.annotations.NullMarked;
