/** The best data cap and throttled speed for one group and one capacity. */
@NullMarked
package dev.tierlab.engine.plan;

import org.jspecify.annotations.NullMarked;
