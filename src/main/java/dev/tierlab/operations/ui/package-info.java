/** The administrator's backup page, and the count of open pages. */
@NullMarked
package dev.tierlab.operations.ui;

import org.jspecify.annotations.NullMarked;
