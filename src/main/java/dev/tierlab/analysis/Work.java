package dev.tierlab.analysis;

import dev.tierlab.engine.Progress;

/** A running analysis's line to whoever watches it. */
public interface Work<R> extends Progress {
    /** Shows an immutable result so far. */
    void publish(R partial);

    /** Another analysis of the same version: its stored result, or else one that is computed now and stored. */
    <P, T> T resultOf(Analysis<P, T> other, P parameters);
}
