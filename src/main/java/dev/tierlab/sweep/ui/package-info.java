/** A scenario's Sweep tab. */
@NullMarked
package dev.tierlab.sweep.ui;

import org.jspecify.annotations.NullMarked;
