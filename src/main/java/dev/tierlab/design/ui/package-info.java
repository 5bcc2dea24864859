/** The Plan tab. */
@NullMarked
package dev.tierlab.design.ui;

import org.jspecify.annotations.NullMarked;
