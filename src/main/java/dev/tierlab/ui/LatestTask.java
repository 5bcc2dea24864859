package dev.tierlab.ui;

import com.vaadin.flow.component.Component;
import dev.tierlab.engine.Progress;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Short work off the page's thread, as behind a slider. One task runs at a time; a newer request cancels it and replaces
 * any that waits. Work that may take more than a few seconds, or is worth storing, is an analysis instead.
 */
public final class LatestTask {
    private static final Executor POOL =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors() + 1, Pushes.daemons("page-"));

    private final Component owner;
    private final Runnable deliver;
    private final AtomicReference<@Nullable Runnable> finished = new AtomicReference<>();
    private final AtomicLong requests = new AtomicLong();
    private @Nullable Runnable waiting;
    private boolean busy;

    /** The owner is {@code aria-busy} while work is under way, and detaching it cancels the work. */
    public LatestTask(Component owner) {
        this.owner = owner;
        this.deliver = Pushes.signal(owner, this::showFinished);
        owner.addDetachListener(detach -> cancel());
    }

    public <T> void run(Function<Progress, T> work, Consumer<T> show) {
        run(work, show, Problems::show);
    }

    /** Only the latest request's result or failure is shown, on the page's thread. */
    public <T> void run(Function<Progress, T> work, Consumer<T> show, Consumer<RuntimeException> fail) {
        long request = requests.incrementAndGet();
        owner.getElement().setAttribute("aria-busy", "true");
        enqueue(() -> {
            Runnable outcome = attempt(request, work, show, fail);
            finished.set(() -> {
                if (requests.get() == request) {
                    owner.getElement().removeAttribute("aria-busy");
                    outcome.run();
                }
            });
            deliver.run();
        });
    }

    public void cancel() {
        requests.incrementAndGet();
        owner.getElement().removeAttribute("aria-busy");
    }

    private <T> Runnable attempt(
            long request, Function<Progress, T> work, Consumer<T> show, Consumer<RuntimeException> fail) {
        Progress progress = new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean isCancelled() {
                return requests.get() != request;
            }
        };
        try {
            progress.throwIfCancelled();
            T result = work.apply(progress);
            return () -> show.accept(result);
        } catch (RuntimeException e) {
            return () -> fail.accept(e);
        }
    }

    private void showFinished() {
        Runnable outcome = finished.getAndSet(null);
        if (outcome != null) {
            outcome.run();
        }
    }

    private synchronized void enqueue(Runnable task) {
        waiting = task;
        if (!busy) {
            startWaiting();
        }
    }

    private synchronized void startWaiting() {
        Runnable task = waiting;
        waiting = null;
        busy = task != null;
        if (task != null) {
            POOL.execute(() -> {
                try {
                    task.run();
                } finally {
                    startWaiting();
                }
            });
        }
    }
}
