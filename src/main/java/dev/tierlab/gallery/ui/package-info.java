/** The Examples page. */
@NullMarked
package dev.tierlab.gallery.ui;

import org.jspecify.annotations.NullMarked;
