/** The search of equilibria by boxes of caps, under the balanced rule. No release promises to keep these workings. */
@NullMarked
package dev.tierlab.engine.equilibria.internal;

import org.jspecify.annotations.NullMarked;
