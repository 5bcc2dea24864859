/** What the repositories have in common. */
@NullMarked
package dev.tierlab.storage;

import org.jspecify.annotations.NullMarked;
