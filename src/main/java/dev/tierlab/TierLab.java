package dev.tierlab;

import org.springframework.boot.SpringApplication;

/** The entry point of the jar. */
public final class TierLab {
    private TierLab() {}

    public static void main(String[] args) {
        SpringApplication.run(Dashboard.class, args);
    }
}
