/** The screens for logging in, for people and for one's own account. */
@NullMarked
package dev.tierlab.account.ui;

import org.jspecify.annotations.NullMarked;
