/** The command line, which starts neither Spring nor the database. */
@NullMarked
package dev.tierlab.cli;

import org.jspecify.annotations.NullMarked;
