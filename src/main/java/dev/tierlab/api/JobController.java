package dev.tierlab.api;

import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.FormComparison;
import dev.tierlab.analysis.advice.Robustness;
import dev.tierlab.analysis.document.AtlasDocument;
import dev.tierlab.analysis.document.CycleDocument;
import dev.tierlab.analysis.document.GameDocument;
import dev.tierlab.analysis.document.PlanDocument;
import dev.tierlab.analysis.document.SplitDocument;
import dev.tierlab.analysis.network.ReplayDocument;
import dev.tierlab.api.Paging.Page;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.job.JobState;
import dev.tierlab.team.job.JobStatus;
import dev.tierlab.team.scenario.ScenarioService;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A person's own jobs, whether the API or the dashboard started them. */
@RestController
@RequestMapping(path = Api.JOBS, produces = Api.JSON)
@Tag(name = "Jobs")
class JobController {
    static final int MAX_WAIT_SECONDS = 60;
    private static final String WAIT =
            "Wait up to so many seconds, at most " + MAX_WAIT_SECONDS + ", for the job to end";
    private static final long LONGEST_PAUSE_MILLIS = 250;

    private final AnalysisService jobs;

    private final ScenarioService scenarios;

    JobController(AnalysisService jobs, ScenarioService scenarios) {
        this.jobs = jobs;

        this.scenarios = scenarios;
    }

    @Operation(summary = "List your jobs, newest first")
    @GetMapping
    Page<JobDocument> listJobs(Account actor, Paging paging) {
        return paging.of(jobs.jobs(actor, paging.offset(), paging.limit()), jobs.countJobs(actor), JobDocument::of);
    }

    @Operation(summary = "Get a job's state and progress")
    @GetMapping("/{job}")
    JobDocument getJob(
            Account actor,
            @PathVariable long job,
            @Parameter(description = WAIT) @RequestParam(name = "wait", defaultValue = "0") int wait)
            throws InterruptedException {
        return JobDocument.of(await(actor, job, wait));
    }

    @Operation(summary = "Get a done job's result: the JSON that the command line prints")
    @ApiResponse(
            responseCode = "200",
            description =
                    "By the job's kind: advice, advice-checks, advice-forms, plan, game, equilibria-at-split, equilibria-atlas, network, cycle, sweep or menu-report",
            content =
                    @Content(
                            schema =
                                    @Schema(
                                            oneOf = {
                                                Advice.class,
                                                Robustness.class,
                                                FormComparison.class,
                                                PlanDocument.class,
                                                GameDocument.class,
                                                SplitDocument.class,
                                                AtlasDocument.class,
                                                CycleDocument.class,
                                                SweepDocument.class,
                                                ReportDocument.class,
                                                ReplayDocument.class
                                            })))
    @ApiResponse(responseCode = "409", description = "The job is not done, or its result cannot be had here")
    @GetMapping("/{job}/result")
    Object getResult(
            Account actor,
            @PathVariable long job,
            @Parameter(description = WAIT) @RequestParam(name = "wait", defaultValue = "0") int wait)
            throws InterruptedException {
        JobStatus status = await(actor, job, wait);
        if (status.state() != JobState.DONE) {
            throw noResult(
                    job,
                    "its state is " + Formats.slug(status.state()) + ". "
                            + switch (status.state()) {
                                case QUEUED, RUNNING -> "Wait until it is done.";
                                case FAILED -> status.message();
                                default -> "Rerun it.";
                            });
        }
        return ResultDocument.forKind(status.kind())
                .orElseThrow(() -> noResult(job, "only the dashboard shows this kind."))
                .result(jobs, actor, job, scenarios.open(actor, status.scenarioId(), status.version()))
                .orElseThrow(() -> noResult(job, "it is no longer stored. Rerun the job."));
    }

    @Operation(summary = "Ask a job to stop. One that has ended stays as it is")
    @PostMapping("/{job}/cancel")
    JobDocument cancelJob(Account actor, @PathVariable long job) {
        jobs.cancel(actor, job);
        return JobDocument.of(jobs.job(actor, job));
    }

    @Operation(summary = "Start the same analysis again, as a new job")
    @PostMapping("/{job}/rerun")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> rerunJob(Account actor, @PathVariable long job) {
        return JobDocument.accepted(jobs.rerun(actor, job));
    }

    /** Asks again and again, so that a person who is deactivated meanwhile gets nothing. */
    private JobStatus await(Account actor, long job, int seconds) throws InterruptedException {
        long deadline = System.nanoTime()
                + Duration.ofSeconds(Arguments.within("wait", seconds, 0, MAX_WAIT_SECONDS))
                        .toNanos();
        JobStatus status = jobs.job(actor, job);
        for (long pause = 10;
                !status.state().hasEnded() && System.nanoTime() - deadline < 0;
                pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            Thread.sleep(pause);
            status = jobs.job(actor, job);
        }
        return status;
    }

    private static Refusal noResult(long job, String why) {
        return new Refusal(HttpStatus.CONFLICT, "job " + job, "has no result here: " + why);
    }
}
