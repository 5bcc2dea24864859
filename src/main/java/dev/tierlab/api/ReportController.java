package dev.tierlab.api;

import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.MenuOutcome;
import dev.tierlab.analysis.compare.MenuSummary;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.analysis.export.TableFormat;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.report.PolicySheet;
import dev.tierlab.analysis.report.Report;
import dev.tierlab.analysis.report.ReportAnalysis;
import dev.tierlab.analysis.report.ReportFiguresAnalysis;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.analysis.ReportService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.job.Job;
import dev.tierlab.team.job.JobState;
import dev.tierlab.team.job.JobStatus;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Reports and policy sheets. A file that is not worked out yet starts its job, and waits for it. */
@RestController
@RequestMapping(Api.SCENARIO)
@Tag(name = "Reports")
class ReportController {
    static final String MENU =
            "proposal, advice, today or game. The default is the saved proposal, or else the advice, or else the game's end state where no tier has a plan today";
    private static final String WAIT =
            "Wait up to so many seconds, at most " + JobController.MAX_WAIT_SECONDS + ", for the figures";
    private static final String NOT_READY = "The figures are not ready. The detail names their job";
    private static final String BUSY = "You have " + AnalysisService.MAX_JOBS_PER_PERSON + " jobs waiting or running";

    /** Which menu to report on. */
    record ReportRequest(
            @Schema(description = "The default is the latest") @Nullable
            Integer version,

            @Schema(description = MENU) @Nullable MenuBasis menu) {}

    private final ScenarioService scenarios;
    private final AnalysisService analyses;
    private final ReportService reports;

    ReportController(ScenarioService scenarios, AnalysisService analyses, ReportService reports) {
        this.scenarios = scenarios;
        this.analyses = analyses;
        this.reports = reports;
    }

    @Operation(summary = "Work out a report's figures")
    @PostMapping(path = "/reports", produces = Api.JSON)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startReport(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable ReportRequest body) {
        ReportRequest request = Objects.requireNonNullElse(body, new ReportRequest(null, null));
        ScenarioVersion version =
                request.version() == null ? scenarios.open(actor, id) : scenarios.open(actor, id, request.version());
        MenuBasis basis = Objects.requireNonNullElse(request.menu(), MenuBasis.usual(version.scenario()));
        return JobDocument.accepted(
                analyses.start(actor, version, ReportAnalysis.INSTANCE, new ReportAnalysis.Request(basis))
                        .status());
    }

    @Operation(summary = "Get a version's report, as one HTML file")
    @ApiResponse(responseCode = "200", description = "The report", content = @Content(mediaType = "text/html"))
    @ApiResponse(responseCode = "409", description = NOT_READY)
    @ApiResponse(responseCode = "429", description = BUSY)
    @GetMapping("/versions/{version}/report")
    void getReport(
            Account actor,
            @PathVariable long id,
            @PathVariable int version,
            @Parameter(description = MENU) @RequestParam(name = "menu", required = false) @Nullable String menu,
            @Parameter(description = WAIT) @RequestParam(name = "wait", defaultValue = "30") int wait,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        ScenarioVersion opened = scenarios.open(actor, id, version);
        Report report = await(
                actor,
                opened,
                new Question<>(ReportAnalysis.INSTANCE, new ReportAnalysis.Request(basis(menu, opened))),
                wait);
        byte[] html = reports.html(actor, opened, report).getBytes(StandardCharsets.UTF_8);
        attach(response, "text/html;charset=UTF-8", report.fileName(opened.scenario(), version))
                .write(html);
    }

    @Operation(summary = "Get a version's policy sheet. The scenario must be in real units")
    @ApiResponse(
            responseCode = "200",
            description = "The sheet, as CSV or xlsx",
            content = @Content(mediaType = "text/csv"))
    @ApiResponse(responseCode = "409", description = NOT_READY)
    @ApiResponse(responseCode = "429", description = BUSY)
    @GetMapping("/versions/{version}/policy-sheet")
    void getPolicySheet(
            Account actor,
            @PathVariable long id,
            @PathVariable int version,
            @Parameter(description = MENU) @RequestParam(name = "menu", required = false) @Nullable String menu,
            @Parameter(description = "csv or xlsx") @RequestParam(name = "format", defaultValue = "csv") String format,
            @Parameter(description = WAIT) @RequestParam(name = "wait", defaultValue = "30") int wait,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        ScenarioVersion opened = scenarios.open(actor, id, version);
        TableFormat file = Formats.fromSlug(TableFormat.class, format)
                .orElseThrow(
                        () -> new InvalidInputException("format", "must be csv or xlsx, but is \"" + format + "\"."));
        MenuBasis basis = basis(menu, opened);
        MenuOutcome outcome = basis == MenuBasis.GAME
                ? await(actor, opened, new Question<>(ReportFiguresAnalysis.INSTANCE, GameSetup.AS_SAVED), wait)
                        .policy()
                : MenuSummary.of(basis, await(actor, opened, AdviceAnalysis.AS_SAVED, wait));
        Table sheet = PolicySheet.of(outcome, opened.scenario()).forFile();
        file.write(sheet, attach(response, file.contentType(), file.fileName(sheet)));
    }

    private static MenuBasis basis(@Nullable String menu, ScenarioVersion version) {
        return menu == null
                ? MenuBasis.usual(version.scenario())
                : MenuBasis.parse(menu)
                        .orElseThrow(() -> new InvalidInputException(
                                "menu", "must be proposal, advice, today or game, but is \"" + menu + "\"."))
                        .requireIn(version.scenario());
    }

    /** It reads the stored result after the wait, so that whoever lost access meanwhile gets nothing. */
    private <Q, R> R await(Account actor, ScenarioVersion version, Question<Q, R> question, int seconds)
            throws InterruptedException {
        Duration patience = Duration.ofSeconds(Arguments.within("wait", seconds, 0, JobController.MAX_WAIT_SECONDS));
        Supplier<Optional<R>> stored = () -> analyses.stored(actor, version, question.analysis(), question.request());
        Optional<R> known = stored.get();
        if (known.isPresent()) {
            return known.get();
        }
        Job<R> job = analyses.start(actor, version, question.analysis(), question.request());
        job.await(patience);
        JobStatus status = job.status();
        return stored.get()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.CONFLICT,
                        "job " + status.id(),
                        "has no figures yet: its state is " + Formats.slug(status.state()) + ". "
                                + (status.state() == JobState.FAILED ? status.message() : "Ask again.")));
    }

    private static OutputStream attach(HttpServletResponse response, String type, String name) throws IOException {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(name, StandardCharsets.UTF_8)
                        .build()
                        .toString());
        return response.getOutputStream();
    }
}
