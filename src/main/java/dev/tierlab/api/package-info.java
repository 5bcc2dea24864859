/** The REST API. It translates; the services decide who may do what. */
@NullMarked
package dev.tierlab.api;

import org.jspecify.annotations.NullMarked;
