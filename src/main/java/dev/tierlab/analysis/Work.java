package dev.tierlab.analysis;

import dev.tierlab.engine.Progress;

/** A running analysis's line to whoever watches it. */
public interface Work<R> extends Progress {
    /** Shows an immutable result so far. */
    void publish(R partial);
}
