package dev.tierlab.api;

import static dev.tierlab.api.Caller.SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.team.account.AccountService;
import dev.tierlab.team.account.TokenService;
import dev.tierlab.team.review.CommentService;
import dev.tierlab.team.review.CommentThread;
import dev.tierlab.team.review.PinnedView;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.SharingService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriTemplate;

/** Every kind of caller against every route. The job is the owner's, and the comment is the reviewer's. */
class RolesTest {
    private static final String TABLE = """
            # route                                                    admin stranger viewer reviewer editor owner  body
            GET    /me                                                    200 200 200 200 200 200
            GET    /people                                                200 200 200 200 200 200
            GET    /backup                                                200 403 403 403 403 403
            POST   /usage                                                 200 200 200 200 200 200  USAGE
            GET    /scenarios                                             200 200 200 200 200 200
            POST   /scenarios                                             201 201 201 201 201 201  SCENARIO
            GET    /scenarios/{id}                                        404 404 200 200 200 200
            PUT    /scenarios/{id}                                        404 404 403 403 200 200  SCENARIO
            DELETE /scenarios/{id}                                        404 404 403 403 403 204
            POST   /scenarios/{id}/undelete                               404 404 403 403 403 200
            POST   /scenarios/{id}/erase                                  404 404 403 403 403 400
            GET    /scenarios/{id}/summary                                404 404 200 200 200 200
            PATCH  /scenarios/{id}/summary                                404 404 403 403 200 200  {"tags":["a"]}
            PUT    /scenarios/{id}/usage                                  404 404 403 403 200 200  USAGE
            GET    /scenarios/{id}/activity                               404 404 200 200 200 200
            GET    /scenarios/{id}/versions                               404 404 200 200 200 200
            GET    /scenarios/{id}/versions/{version}                     404 404 200 200 200 200
            GET    /scenarios/{id}/versions/{version}/changes             404 404 200 200 200 200
            POST   /scenarios/{id}/versions/{version}/restore             404 404 403 403 200 200
            POST   /scenarios/{id}/versions/{version}/copy                404 404 201 201 201 201
            POST   /scenarios/{id}/plans                                  404 404 202 202 202 202
            POST   /scenarios/{id}/games                                  404 404 202 202 202 202
            POST   /scenarios/{id}/equilibria                             404 404 202 202 202 202
            POST   /scenarios/{id}/cycles                                 404 404 202 202 202 202
            POST   /scenarios/{id}/replays                                404 404 202 202 202 202
            POST   /scenarios/{id}/advice                                 404 404 202 202 202 202
            POST   /scenarios/{id}/advice-checks                          404 404 202 202 202 202
            POST   /scenarios/{id}/advice-forms                           404 404 202 202 202 202
            POST   /scenarios/{id}/sweeps                                 404 404 202 202 202 202  {"vary":{"input":"growth","from":0,"to":10,"steps":2},"seeds":1}
            POST   /scenarios/{id}/reports                                404 404 202 202 202 202
            GET    /scenarios/{id}/versions/{version}/report              404 404 200 200 200 200
            GET    /scenarios/{id}/versions/{version}/policy-sheet        404 404 400 400 400 400
            GET    /scenarios/{id}/review                                 404 404 200 200 200 200
            PUT    /scenarios/{id}/review/requests/{person}               404 404 403 403 400 200  {"version":1}
            DELETE /scenarios/{id}/review/requests/{person}               404 404 403 403 204 204
            POST   /scenarios/{id}/review/verdicts                        404 404 403 200 200 200  {"version":1,"decision":"approved"}
            GET    /scenarios/{id}/sharing                                404 404 200 200 200 200
            PUT    /scenarios/{id}/sharing/people/{person}                404 404 403 403 403 200  {"role":"editor"}
            DELETE /scenarios/{id}/sharing/people/{person}                404 404 403 403 403 204
            PUT    /scenarios/{id}/sharing/team                           404 404 403 403 403 200  {"role":"viewer"}
            DELETE /scenarios/{id}/sharing/team                           404 404 403 403 403 204
            PUT    /scenarios/{id}/sharing/ids                            404 404 403 403 403 200  {"hideIds":true}
            GET    /scenarios/{id}/threads                                404 404 200 200 200 200
            POST   /scenarios/{id}/threads                                404 404 403 201 201 201  {"text":"Why?"}
            GET    /scenarios/{id}/threads/{thread}                       404 404 200 200 200 200
            PATCH  /scenarios/{id}/threads/{thread}                       404 404 403 200 200 200  {"resolved":true}
            POST   /scenarios/{id}/threads/{thread}/comments              404 404 403 201 201 201  {"text":"So."}
            PATCH  /scenarios/{id}/threads/{thread}/comments/{comment}    404 404 403 200 403 403  {"text":"How?"}
            DELETE /scenarios/{id}/threads/{thread}/comments/{comment}    404 404 403 204 403 403
            GET    /jobs                                                  200 200 200 200 200 200
            GET    /jobs/{job}                                            404 404 404 404 404 200
            GET    /jobs/{job}/result                                     404 404 404 404 404 200
            POST   /jobs/{job}/cancel                                     404 404 404 404 404 200
            POST   /jobs/{job}/rerun                                      404 404 404 404 404 202
            """;

    private static final Caller VIEWER = Caller.named("Vera");
    private static final Caller REVIEWER = Caller.named("Ravi");
    private static final Caller EDITOR = Caller.named("Edda");
    private static final Caller OWNER = Caller.named("Omar");
    private static final List<Caller> COLUMNS =
            List.of(Caller.of(SERVER.admin()), Caller.named("Stan"), VIEWER, REVIEWER, EDITOR, OWNER);

    record Row(String method, String route, List<Integer> statuses, String body) {
        static Row parse(String line) {
            List<String> cells = List.of(line.split(" +", -1));
            String body = cells.size() > 8 ? cells.get(8) : "";
            return new Row(
                    cells.get(0),
                    cells.get(1),
                    cells.subList(2, 8).stream().map(Integer::valueOf).toList(),
                    body.replace("SCENARIO", Caller.FOUR_USERS).replace("USAGE", "id,usage_gb\na,1\nb,2\n"));
        }

        Caller.Reply send(Caller caller, Map<String, Object> ids) {
            Caller.Reply reply =
                    caller.send(method, new UriTemplate(route).expand(ids).toString(), body, "If-Match", "*");
            Description.assertDescribes(method, route, reply);
            return reply;
        }

        @Override
        public String toString() {
            return method + " " + Api.ROOT + route;
        }
    }

    static List<Row> rows() {
        return TABLE.lines().skip(1).map(Row::parse).toList();
    }

    @Test
    void theTableHasEveryRoute() {
        List<String> routes = SERVER
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(route -> route.getPatternValues().stream()
                        .filter(path -> path.startsWith("/api/"))
                        .map(path -> route.getMethodsCondition().toString().replaceAll("[\\[\\]]", "") + " " + path))
                .toList();
        assertThat(rows()).map(Row::toString).containsExactlyInAnyOrderElementsOf(routes);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachRoleGetsItsAnswer(Row row) {
        Map<String, Object> ids = sharedScenario(row.route().contains("{job}"));
        for (int column = 0; column < COLUMNS.size(); column++) {
            Caller caller = COLUMNS.get(column);
            Caller.Reply reply = row.send(caller, ids);
            assertThat(reply.status())
                    .as(
                            "%s: %s",
                            caller.account().displayName(), reply.response().body())
                    .isEqualTo(row.statuses().get(column));
            if (reply.status() >= 400) {
                reply.problem(reply.status());
            } else if (reply.status() == 202) {
                // Left to run, these jobs would take longer than all the requests.
                caller.send("POST", reply.header("Location") + "/cancel", "");
            } else if (row.method().equals("DELETE") && !caller.equals(OWNER)) {
                ids = sharedScenario(false);
            }
        }
        // Nothing may stay shared with the whole team on a server that other tests use.
        OWNER.send("DELETE", "/scenarios/" + ids.get("id"), "");
    }

    @Test
    void noRouteAnswersWithoutALiveToken() {
        Caller revoked = Caller.named("Rita");
        Caller deactivated = Caller.named("Dana");
        revoked.get("/me").json(200);
        deactivated.get("/me").json(200);
        TokenService tokens = SERVER.bean(TokenService.class);
        tokens.revoke(revoked.account(), tokens.list(revoked.account()).get(0).id());
        SERVER.bean(AccountService.class)
                .setActive(SERVER.admin(), deactivated.account().id(), false);
        Map<String, Object> ids = sharedScenario(true);
        for (Caller caller : List.of(
                new Caller(OWNER.account(), ""), new Caller(OWNER.account(), "tierlab_guess"), revoked, deactivated)) {
            rows().forEach(row -> row.send(caller, ids).problem(401));
            caller.get("/nowhere").problem(401);
        }
    }

    @Test
    void takingARoleAwayClosesEveryRouteAndTheResultsOfOwnJobs() {
        Map<String, Object> ids = sharedScenario(false);
        String job = EDITOR.start("/scenarios/" + ids.get("id") + "/plans", "");
        EDITOR.get(job + "/result?wait=20").json(200);
        OWNER.send(
                        "DELETE",
                        "/scenarios/" + ids.get("id") + "/sharing/people/"
                                + EDITOR.account().id(),
                        "")
                .json(204);
        rows().stream()
                .filter(row -> row.route().contains("{id}"))
                .forEach(row -> row.send(EDITOR, ids).problem(404));
        EDITOR.get(job + "/result").problem(404);
        EDITOR.send("POST", job + "/rerun", "").problem(404);
    }

    @Test
    void aThreadCannotBeReachedThroughAnotherScenario() {
        Map<String, Object> ids = sharedScenario(false);
        ids.put(
                "id",
                REVIEWER.send("POST", "/scenarios", Caller.FOUR_USERS).json(201).get("id"));
        rows().stream()
                .filter(row -> row.route().contains("{thread}"))
                .forEach(row -> row.send(REVIEWER, ids).problem(404));
    }

    private static Map<String, Object> sharedScenario(boolean withJob) {
        long id = SERVER.bean(ScenarioService.class)
                .create(OWNER.account(), ScenarioFile.parse(Caller.FOUR_USERS), "")
                .id();
        Map.of(VIEWER, Role.VIEWER, REVIEWER, Role.REVIEWER, EDITOR, Role.EDITOR)
                .forEach((caller, role) -> SERVER.bean(SharingService.class)
                        .share(OWNER.account(), id, caller.account().id(), role));
        CommentThread thread = SERVER.bean(CommentService.class)
                .start(REVIEWER.account(), id, new PinnedView(1, "game", Map.of("round", "1")), "Look");
        Map<String, Object> ids = new HashMap<>(Map.of(
                "id",
                id,
                "version",
                1,
                "person",
                VIEWER.account().id(),
                "thread",
                thread.id(),
                "comment",
                thread.comments().get(0).id()));
        if (withJob) {
            ids.put(
                    "job",
                    OWNER.get(OWNER.start("/scenarios/" + id + "/plans", "") + "?wait=20")
                            .json(200)
                            .get("id"));
        }
        return ids;
    }
}
