/** The model in plain Java, usable as a library. All amounts share one unit: data per billing cycle. */
@NullMarked
package dev.tierlab.engine;

import org.jspecify.annotations.NullMarked;
