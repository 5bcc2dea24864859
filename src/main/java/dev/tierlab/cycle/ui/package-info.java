/** The Billing cycle tab. */
@NullMarked
package dev.tierlab.cycle.ui;

import org.jspecify.annotations.NullMarked;
