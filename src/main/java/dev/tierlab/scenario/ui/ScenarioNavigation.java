package dev.tierlab.scenario.ui;

import com.vaadin.flow.component.icon.VaadinIcon;
import dev.tierlab.account.CurrentAccount;
import dev.tierlab.scenario.ScenarioService;
import dev.tierlab.ui.NavEntry;
import dev.tierlab.ui.NavLink;
import dev.tierlab.ui.page.PageExtension;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Where scenarios appear in the shell and in a scenario's header. */
@Configuration(proxyBeanMethods = false)
class ScenarioNavigation {
    @Bean
    @Order(10)
    NavEntry scenariosLink() {
        return person -> Optional.of(new NavLink(VaadinIcon.RECORDS, "Scenarios", "scenarios"));
    }

    @Bean
    @Order(100)
    PageExtension scenarioMenu(CurrentAccount current, ScenarioService scenarios) {
        return workspace -> new ScenarioMenu(
                current,
                scenarios,
                scenarios.summary(workspace.actor(), workspace.scenarioId()),
                workspace.version().number(),
                () -> {});
    }
}
