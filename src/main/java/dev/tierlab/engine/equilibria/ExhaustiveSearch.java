package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;

/** A search of every assignment at one split, which is expected to fit in the work allowed. */
interface ExhaustiveSearch {
    /** As estimated, in the unit of {@link WorkEstimate#work}. */
    double work();

    /** Lists up to so many. The findings are {@link Coverage#CUT_SHORT} if it is cancelled, or overruns by far. */
    Findings run(int limit, Progress progress);
}
