package dev.tierlab.account;

import java.util.Optional;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Says who is acting: in a view, inside {@code UI.access}, or in an API request. */
@org.springframework.stereotype.Component
public class CurrentAccount {
    private final AccountRepository accounts;

    CurrentAccount(AccountRepository accounts) {
        this.accounts = accounts;
    }

    /** Returns the account as it is stored now, or throws {@link AccessDeniedException} if the login has ended. */
    public Account get() {
        return find().orElseThrow(() -> new AccessDeniedException("Your login has ended. Log in again."));
    }

    /** Returns the account as it is stored now, or nothing if nobody is logged in. */
    public Optional<Account> find() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Login login
                ? accounts.find(login).map(AccountRow::account)
                : Optional.empty();
    }
}
