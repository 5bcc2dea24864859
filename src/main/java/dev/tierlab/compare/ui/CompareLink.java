package dev.tierlab.compare.ui;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import dev.tierlab.account.Account;
import dev.tierlab.compare.Pick;
import dev.tierlab.ui.NavEntry;
import dev.tierlab.ui.NavLink;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;

@SpringComponent
@Order(40)
final class CompareLink implements NavEntry {
    @Override
    public Optional<NavLink> link(Account person) {
        return Optional.of(new NavLink(VaadinIcon.SCALE_UNBALANCE, "Compare", Pick.path(List.of())));
    }
}
