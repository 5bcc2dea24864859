/** Starts the dashboard or a command. */
@NullMarked
package dev.tierlab;

import org.jspecify.annotations.NullMarked;
