/** Running a server: checks at start, backup and restore, and metrics. */
@NullMarked
package dev.tierlab.operations;

import org.jspecify.annotations.NullMarked;
