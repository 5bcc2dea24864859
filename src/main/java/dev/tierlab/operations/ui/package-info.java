/** The administrator's backup page. */
@NullMarked
package dev.tierlab.operations.ui;

import org.jspecify.annotations.NullMarked;
