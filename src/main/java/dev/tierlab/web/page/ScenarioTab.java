package dev.tierlab.web.page;

import com.vaadin.flow.component.Component;
import dev.tierlab.scenario.model.Scenario;
import java.util.Optional;

/** A bean that gives every scenario a tab. {@code @Order} places it. */
public interface ScenarioTab {
    /** The slug of the one tab that recommends. */
    String ADVICE = "advice";

    /** The tab's part of the address, so it never changes. */
    String slug();

    String title();

    /** Builds the tab afresh from the address, each time that it is opened. */
    Component create(Workspace workspace);

    /** False if two of the tab's addresses need different components, so that it must be built again between them. */
    default boolean isSameScreen(View one, View other) {
        return true;
    }

    /** For a tab whose result could be taken for advice: the question that it answers, shown with a link to Advice. */
    default String question() {
        return "";
    }

    /** Where an address of an earlier release now leads, if that is on this tab. */
    default Optional<View> translate(View old) {
        return Optional.empty();
    }

    /** Whether an address that names no tab leads here, rather than to the first tab. */
    default boolean opensFirst(Scenario scenario) {
        return false;
    }

    /** Whether it is shown for a version that has lost its subscribers. */
    default boolean worksWithoutSubscribers() {
        return false;
    }
}
