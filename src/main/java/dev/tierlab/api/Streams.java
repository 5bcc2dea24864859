package dev.tierlab.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route that streams a file itself, so that the API's description can still give the file's schema. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Streams {
    Payload value();

    /** What is streamed, and which way. */
    enum Payload {
        SCENARIO_IN,
        SCENARIO_OUT,
        USAGE_IN
    }
}
