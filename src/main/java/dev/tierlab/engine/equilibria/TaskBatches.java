package dev.tierlab.engine.equilibria;

import java.util.List;
import java.util.function.Consumer;

/**
 * Runs the tasks of one search in the calling thread's fork-join pool, a batch at a time. Limits are set and results are
 * merged between batches, in order, so the outcome is the same to the last bit on any number of threads.
 */
final class TaskBatches {
    private static final int TASKS_PER_BATCH = 128;
    /** A search may overrun the budget that its estimate met by this factor before it is cut short. */
    private static final int OVERRUN = 3;

    private TaskBatches() {}

    /** A task that has run. */
    interface Done {
        long work();

        boolean wasStopped();
    }

    /** Runs one task, and stops it if its work passes a limit. */
    interface Runner<T, D> {
        D run(T task, double workLimit);
    }

    /** Returns false if the search was cut short. */
    static <T, D extends Done> boolean run(List<T> tasks, Runner<T, D> runner, Consumer<D> merge, double budget) {
        double left = OVERRUN * budget;
        for (int first = 0; first < tasks.size(); first += TASKS_PER_BATCH) {
            // Few tasks must not be starved by an even share, nor many be let run far past the budget.
            double limit = left / Math.min(8, tasks.size() - first);
            List<D> batch = tasks.subList(first, Math.min(tasks.size(), first + TASKS_PER_BATCH)).parallelStream()
                    .map(task -> runner.run(task, limit))
                    .toList();
            batch.forEach(merge);
            if (batch.stream().anyMatch(Done::wasStopped)) {
                return false;
            }
            left -= batch.stream().mapToLong(Done::work).sum();
        }
        return true;
    }
}
