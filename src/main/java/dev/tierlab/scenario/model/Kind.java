package dev.tierlab.scenario.model;

/** How a subscriber reacts to a lower speed. */
public enum Kind {
    /** Takes longer over the same files. */
    DOWNLOAD,
    /** Drops to a lower codec. */
    STREAMING
}
