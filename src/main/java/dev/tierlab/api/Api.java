package dev.tierlab.api;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Where the API lives. */
final class Api {
    static final String ROOT = "/api/v1";
    static final String SCENARIOS = ROOT + "/scenarios";
    static final String SCENARIO = SCENARIOS + "/{id}";
    static final String JOBS = ROOT + "/jobs";
    static final String JSON = MediaType.APPLICATION_JSON_VALUE;

    private Api() {}

    static boolean serves(HttpServletRequest request) {
        return request.getRequestURI().startsWith(request.getContextPath() + "/api/");
    }

    /** A path from the host's root. It names no host, so that it stays right behind a proxy. */
    static URI link(String path) {
        return URI.create(ServletUriComponentsBuilder.fromCurrentContextPath()
                .path(path)
                .build()
                .toUri()
                .getRawPath());
    }
}
