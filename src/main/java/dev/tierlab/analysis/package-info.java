/** Long computations on a version: a fair, bounded queue of jobs, and their stored results. */
@NullMarked
package dev.tierlab.analysis;

import org.jspecify.annotations.NullMarked;
