package dev.tierlab.web.start;

import dev.tierlab.scenario.text.Formats;
import java.util.Arrays;

/** The steps of the guided start, in order. */
enum Step {
    USAGE("Usage file", "What did your subscribers use?"),
    PLANS("Today's plans", "What do you sell today?"),
    CAPACITY("Capacity", "What can your network carry?"),
    GOALS("What must hold", "What must a new menu keep to?");

    private final String title;
    private final String question;

    Step(String title, String question) {
        this.title = title;
        this.question = question;
    }

    /** The first, if none has that name. */
    static Step named(String slug) {
        return Formats.fromSlug(Step.class, slug).orElse(USAGE);
    }

    String title() {
        return title;
    }

    String question() {
        return question;
    }

    String path() {
        return "start/" + Formats.slug(this);
    }

    boolean isAfter(Step other) {
        return compareTo(other) > 0;
    }

    /** From 1. */
    int number() {
        return Arrays.asList(values()).indexOf(this) + 1;
    }

    Step next() {
        return values()[number()];
    }

    Step previous() {
        return values()[number() - 2];
    }
}
