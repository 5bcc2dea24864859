/** The Market tab, and the same form for a new scenario. */
@NullMarked
package dev.tierlab.market.ui;

import org.jspecify.annotations.NullMarked;
