package dev.tierlab.api;

import dev.tierlab.api.Paging.Page;
import dev.tierlab.api.Streams.Payload;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioAccess;
import dev.tierlab.team.scenario.ScenarioQuery;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioSummary;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Scenarios as a whole. A scenario's address holds its file, so what is fetched there can be edited and put back. */
@RestController
@RequestMapping(path = Api.SCENARIOS, produces = Api.JSON)
@Tag(name = "Scenarios")
class ScenarioController {
    /** Changes that make no new version. What is left out stays. */
    record Filing(@Nullable List<String> tags, @Nullable Boolean archived) {}

    private final ScenarioService scenarios;
    private final ScenarioAccess access;

    ScenarioController(ScenarioService scenarios, ScenarioAccess access) {
        this.scenarios = scenarios;
        this.access = access;
    }

    @Operation(summary = "List scenarios, most recently saved first")
    @GetMapping
    Page<ScenarioDocument> listScenarios(
            Account actor,
            Paging paging,
            @Parameter(description = "active, examples, archived or deleted")
                    @RequestParam(name = "shelf", defaultValue = "active")
                    String shelf,
            @Parameter(description = "Words that must each occur in the name, the description or a tag")
                    @RequestParam(name = "search", defaultValue = "")
                    String search) {
        ScenarioQuery query = new ScenarioQuery(shelf(shelf), search);
        return paging.of(
                scenarios.list(actor, query, paging.offset(), paging.limit()),
                scenarios.count(actor, query),
                ScenarioDocument::of);
    }

    @Operation(summary = "Store a scenario file as a new scenario, private to you")
    @PostMapping(consumes = Api.JSON)
    @ResponseStatus(HttpStatus.CREATED)
    @Streams(Payload.SCENARIO_IN)
    ResponseEntity<ScenarioDocument> createScenario(
            Account actor, @RequestParam(name = "note", defaultValue = "") String note, HttpServletRequest request)
            throws IOException {
        return ScenarioDocument.created(receive(request, "", scenario -> scenarios.create(actor, scenario, note)));
    }

    @Operation(summary = "Save a scenario file as the next version (editor)")
    @PutMapping(path = "/{id}", consumes = Api.JSON)
    @Streams(Payload.SCENARIO_IN)
    ResponseEntity<ScenarioDocument> saveScenario(
            Account actor,
            @PathVariable long id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestParam(name = "note", defaultValue = "") String note,
            HttpServletRequest request)
            throws IOException {
        ScenarioSummary before = access.require(actor, id, Role.EDITOR);
        int base = Preconditions.baseVersion(ifMatch, before);
        int saved = receive(request, before.name(), scenario -> scenarios.save(actor, id, base, scenario, note));
        return ScenarioDocument.saved(saved, scenarios.summary(actor, id));
    }

    @Operation(summary = "Get a scenario's name, size, owner and tags, and your role")
    @GetMapping("/{id}/summary")
    ScenarioDocument getSummary(Account actor, @PathVariable long id) {
        return ScenarioDocument.of(scenarios.summary(actor, id));
    }

    @Operation(summary = "Set the tags, or archive (editor)")
    @PatchMapping(path = "/{id}/summary", consumes = Api.JSON)
    ScenarioDocument fileScenario(Account actor, @PathVariable long id, @RequestBody Filing filing) {
        if (filing.tags() != null) {
            scenarios.setTags(actor, id, filing.tags());
        }
        if (filing.archived() != null) {
            scenarios.setArchived(actor, id, filing.archived());
        }
        return getSummary(actor, id);
    }

    @Operation(summary = "Move a scenario to the deleted shelf (owner)")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteScenario(Account actor, @PathVariable long id) {
        scenarios.delete(actor, id);
    }

    @Operation(summary = "Bring a deleted scenario back (owner)")
    @PostMapping("/{id}/undelete")
    ScenarioDocument undeleteScenario(Account actor, @PathVariable long id) {
        scenarios.undelete(actor, id);
        return getSummary(actor, id);
    }

    @Operation(summary = "Remove a deleted scenario for good (owner)")
    @PostMapping("/{id}/erase")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void eraseScenario(Account actor, @PathVariable long id) {
        scenarios.erase(actor, id);
    }

    private static <R> R receive(HttpServletRequest request, String fallbackName, Function<Scenario, R> store)
            throws IOException {
        LimitedBody body = LimitedBody.of(request, ScenarioFile.MAX_BYTES);
        return ScenarioFile.readAndStore(
                body, fallbackName, request.getContentLengthLong(), HeapBudget.ofProcess(), store);
    }

    private static ScenarioQuery.Shelf shelf(String name) {
        return Formats.fromSlug(ScenarioQuery.Shelf.class, name)
                .orElseThrow(() -> new InvalidInputException(
                        "shelf", "must be " + JsonFaults.describe(ScenarioQuery.Shelf.class) + "."));
    }
}
