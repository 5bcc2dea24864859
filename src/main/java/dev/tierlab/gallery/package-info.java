/** The bundled examples, each with the live views that it is there to show. */
@NullMarked
package dev.tierlab.gallery;

import org.jspecify.annotations.NullMarked;
