package dev.tierlab.market.ui;

import com.vaadin.flow.server.VaadinSession;
import dev.tierlab.market.FormDraft;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A login's unsaved edits, which outlive the page that they were typed on. */
final class Drafts {
    /** A version of a scenario; both are 0 for one that is not saved yet. */
    record Key(long scenarioId, int version) {
        static final Key NEW = new Key(0, 0);
    }

    private final Map<Key, FormDraft> drafts = new HashMap<>();

    private Drafts() {}

    static Drafts ofThisLogin() {
        VaadinSession session = VaadinSession.getCurrent();
        if (session.getAttribute(Drafts.class) == null) {
            session.setAttribute(Drafts.class, new Drafts());
        }
        return session.getAttribute(Drafts.class);
    }

    Optional<FormDraft> find(Key key) {
        return Optional.ofNullable(drafts.get(key));
    }

    /** A version of the same scenario, other than the given one, that has unsaved edits. */
    OptionalInt otherEditedVersion(Key key) {
        return drafts.keySet().stream()
                .filter(other -> other.scenarioId() == key.scenarioId() && other.version() != key.version())
                .mapToInt(Key::version)
                .max();
    }

    void keep(Key key, FormDraft draft) {
        drafts.put(key, draft);
    }

    void forget(Key key) {
        drafts.remove(key);
    }
}
