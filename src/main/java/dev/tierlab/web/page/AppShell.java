package dev.tierlab.web.page;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The HTML page that Vaadin fills. */
@Push
public class AppShell implements AppShellConfigurator {
    private static final long serialVersionUID = 1L;

    @Override
    public void configurePage(AppShellSettings page) {
        page.setPageTitle("TierLab");
        page.addFavIcon("icon", "static/icon.svg", "any");
        page.addLink("stylesheet", "static/theme.css");
        page.addLink("stylesheet", "static/shell.css");
        page.addLink("stylesheet", "static/parts.css");
        page.addLink("stylesheet", "static/tiers.css");
        page.addLink("stylesheet", "static/chart/chart.css");
        // Inline, so that a dark page never flashes white.
        page.addInlineFromFile("META-INF/resources/static/theme.js", Inline.Wrapping.JAVASCRIPT);
        page.addInlineFromFile("META-INF/resources/static/address.js", Inline.Wrapping.JAVASCRIPT);
        page.addInlineWithContents(
                "<script type=\"module\" src=\"static/chart/element.js\"></script>", Inline.Wrapping.NONE);
    }
}
