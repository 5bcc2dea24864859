package dev.tierlab.account;

import org.jspecify.annotations.Nullable;

/** An account with what only this package may know about it. */
record AccountRow(
        Account account, boolean active, @Nullable String passwordHash, boolean external, int loginGeneration) {
    Login login() {
        return new Login(account.id(), loginGeneration);
    }
}
