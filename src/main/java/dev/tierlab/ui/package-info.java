/** The shell, and the small components that every screen is made of. */
@NullMarked
package dev.tierlab.ui;

import org.jspecify.annotations.NullMarked;
