/** Keeps the rows of a file by subscriber, and turns them into usage in time. It asks nothing and words nothing. */
@NullMarked
package dev.tierlab.scenario.usage.entries;

import org.jspecify.annotations.NullMarked;
