/** The page that compares scenarios and versions. */
@NullMarked
package dev.tierlab.compare.ui;

import org.jspecify.annotations.NullMarked;
