/** The page that lists a person's jobs. */
@NullMarked
package dev.tierlab.analysis.ui;

import org.jspecify.annotations.NullMarked;
