/** Plays a scenario again over ranges of its inputs and over several seeds, to show how robust its result is. */
@NullMarked
package dev.tierlab.sweep;

import org.jspecify.annotations.NullMarked;
