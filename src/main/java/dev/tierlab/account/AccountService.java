package dev.tierlab.account;

import java.util.List;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Service;

/** Who is on the team. */
@Service
public class AccountService {
    private final AccountRepository accounts;

    AccountService(AccountRepository accounts) {
        this.accounts = accounts;
    }

    /** Throws {@link AccessDeniedException} unless the account exists and is active at this moment. */
    public void requireActive(Account actor) {
        if (accounts.find(actor.id()).filter(AccountRow::active).isEmpty()) {
            throw new AccessDeniedException("Your account has been deactivated.");
        }
    }

    /** Returns the active people, the actor among them, by name. */
    public List<Account> people(Account actor) {
        requireActive(actor);
        return accounts.all().stream()
                .filter(AccountRow::active)
                .map(AccountRow::account)
                .toList();
    }
}
