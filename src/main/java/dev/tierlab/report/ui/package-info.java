/** A scenario's Report tab. */
@NullMarked
package dev.tierlab.report.ui;

import org.jspecify.annotations.NullMarked;
