/** The Equilibria tab. */
@NullMarked
package dev.tierlab.equilibria.ui;

import org.jspecify.annotations.NullMarked;
