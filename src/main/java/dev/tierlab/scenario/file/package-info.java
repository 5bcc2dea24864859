/** The scenario file: JSON in, JSON out, and the difference between two scenarios. It needs no Spring. */
@NullMarked
package dev.tierlab.scenario.file;

import org.jspecify.annotations.NullMarked;
