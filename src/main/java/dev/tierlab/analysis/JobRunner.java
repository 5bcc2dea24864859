package dev.tierlab.analysis;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.ScenarioVersion;
import dev.tierlab.text.Formats;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/** Takes jobs from queued to ended, and stores what they find. */
@Service
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    private record Ticket(long account, ResultKey key) {}

    private final JobRepository jobs;
    private final ResultRepository results;
    private final MeterRegistry metrics;
    private final Map<Ticket, Job<?>> live = new ConcurrentHashMap<>();
    private final long memoryBudget = Runtime.getRuntime().maxMemory() / 2;
    private final FairQueue queue;
    private volatile boolean stopping;

    JobRunner(JobRepository jobs, ResultRepository results, MeterRegistry metrics) {
        this.jobs = jobs;
        this.results = results;
        this.metrics = metrics;
        CustomizableThreadFactory threads = new CustomizableThreadFactory("job-");
        threads.setDaemon(true);
        int slots = Math.max(2, Runtime.getRuntime().availableProcessors()) + 1;
        this.queue = new FairQueue(slots, memoryBudget, Executors.newCachedThreadPool(threads));
        metrics.gaugeMapSize("tierlab.jobs.live", List.of(), live);
    }

    @PostConstruct
    void markInterrupted() {
        jobs.markUnfinishedAsInterrupted();
    }

    /** Their rows stay unfinished, so that the next start shows them as interrupted. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
        live.values().forEach(Job::cancel);
    }

    /** The cast holds because a key's kind fixes the type of its result. */
    @SuppressWarnings("unchecked")
    <R> Optional<Job<R>> find(long account, ResultKey key) {
        return Optional.ofNullable((Job<R>) live.get(new Ticket(account, key))).filter(job -> !job.isCancelled());
    }

    Optional<Job<?>> find(long jobId) {
        return live.values().stream().filter(job -> job.status().id() == jobId).findFirst();
    }

    synchronized <P, R> Job<R> start(long account, ScenarioVersion version, Analysis<P, R> analysis, P parameters) {
        Ticket ticket = new Ticket(account, ResultKey.of(version, analysis, parameters));
        Optional<Job<R>> same = find(account, ticket.key());
        if (same.isPresent()) {
            return same.get();
        }
        if (live.keySet().stream().filter(other -> other.account() == account).count()
                >= AnalysisService.MAX_JOBS_PER_PERSON) {
            throw new TooManyJobsException(AnalysisService.MAX_JOBS_PER_PERSON);
        }
        long bytes = requireMemory(analysis.workingBytes(version, parameters));
        Job<R> job = new Job<>(jobs.insert(account, ticket.key(), analysis.title(parameters), JobState.QUEUED));
        FairQueue.Task task = new FairQueue.Task(
                account,
                bytes,
                () -> run(
                        ticket,
                        job,
                        () -> new JobWork<>(job, job::publish, version, results).compute(analysis, parameters)));
        job.onCancel(() -> {
            if (queue.withdraw(task)) {
                end(ticket, job, JobState.CANCELLED, "", null);
            }
        });
        live.put(ticket, job);
        queue.add(task);
        return job;
    }

    private long requireMemory(long bytes) {
        if (bytes > memoryBudget) {
            throw new InvalidInputException(
                    "memory",
                    "this needs about " + Formats.count(bytes / 1_000_000) + " MB, and jobs may use "
                            + Formats.count(memoryBudget / 1_000_000)
                            + " MB, half of the server's heap. Use fewer subscribers, or raise the heap with -Xmx.");
        }
        return bytes;
    }

    private <R> void run(Ticket ticket, Job<R> job, Supplier<R> compute) {
        try {
            job.begin();
            R result = compute.get();
            end(ticket, job, job.isCancelled() ? JobState.CANCELLED : JobState.DONE, "", result);
        } catch (CancellationException e) {
            end(ticket, job, JobState.CANCELLED, "", null);
        } catch (InvalidInputException e) {
            end(ticket, job, JobState.FAILED, e.place() + ": " + e.problem(), null);
        } catch (OutOfMemoryError e) {
            end(
                    ticket,
                    job,
                    JobState.FAILED,
                    "The server ran out of memory. Use fewer subscribers, or raise the heap.",
                    null);
        } catch (RuntimeException | StackOverflowError e) {
            LOG.error("Job {} failed", job.status().id(), e);
            end(
                    ticket,
                    job,
                    JobState.FAILED,
                    "TierLab hit an error of its own. The server's log has the details.",
                    null);
        }
    }

    private <R> void end(Ticket ticket, Job<R> job, JobState state, String message, @Nullable R result) {
        try {
            if (!stopping) {
                jobs.end(job.status().id(), state, message);
            }
            metrics.counter("tierlab.jobs.ended", "kind", ticket.key().kind(), "state", Formats.slug(state))
                    .increment();
        } finally {
            live.remove(ticket, job);
            job.end(state, message, result);
        }
    }
}
