package dev.tierlab.api;

import dev.tierlab.engine.InvalidInputException;
import org.springframework.http.HttpStatus;

/** A refusal that only HTTP has a reason for. */
final class Refusal extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    Refusal(HttpStatus status, String place, String problem) {
        super(place, problem);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
