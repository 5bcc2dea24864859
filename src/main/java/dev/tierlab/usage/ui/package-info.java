/** The dialog that imports a usage file. */
@NullMarked
package dev.tierlab.usage.ui;

import org.jspecify.annotations.NullMarked;
