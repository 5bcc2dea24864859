package dev.tierlab.operations.ui;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import dev.tierlab.account.Account;
import dev.tierlab.ui.NavEntry;
import dev.tierlab.ui.NavLink;
import java.util.Optional;
import org.springframework.core.annotation.Order;

/** The side bar's link to the backup page. */
@SpringComponent
@Order(70)
final class BackupNavigation implements NavEntry {
    @Override
    public Optional<NavLink> link(Account person) {
        return person.admin()
                ? Optional.of(new NavLink(VaadinIcon.DATABASE, "Backup", BackupView.ROUTE))
                : Optional.empty();
    }
}
