package dev.tierlab.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.servlet.http.HttpServletResponse;

/** What an address that leads nowhere shows. */
@PageTitle("No such page · TierLab")
@AnonymousAllowed
public final class MissingPage extends Div implements HasErrorParameter<NotFoundException> {
    private static final long serialVersionUID = 1L;

    public MissingPage() {
        add(Ui.empty(
                "There is no such page",
                "Check the address, or start from your scenarios.",
                new Anchor("scenarios", "Go to your scenarios")));
    }

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> missing) {
        return HttpServletResponse.SC_NOT_FOUND;
    }
}
