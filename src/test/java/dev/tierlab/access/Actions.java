package dev.tierlab.access;

import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.report.Report;
import dev.tierlab.analysis.report.ReportFiguresAnalysis;
import dev.tierlab.analysis.report.ReportPage;
import dev.tierlab.engine.Progress;
import dev.tierlab.platform.BackupService;
import dev.tierlab.scenario.usage.UsageOptions;
import dev.tierlab.team.account.AccountService;
import dev.tierlab.team.account.PasswordService;
import dev.tierlab.team.account.TokenService;
import dev.tierlab.team.analysis.AdviceService;
import dev.tierlab.team.analysis.DesignService;
import dev.tierlab.team.analysis.EquilibriaService;
import dev.tierlab.team.analysis.ReportService;
import dev.tierlab.team.analysis.SweepService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.review.CommentService;
import dev.tierlab.team.review.Decision;
import dev.tierlab.team.review.Draft;
import dev.tierlab.team.review.InboxService;
import dev.tierlab.team.review.PresenceService;
import dev.tierlab.team.review.ReviewService;
import dev.tierlab.team.scenario.ActivityLog;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioAccess;
import dev.tierlab.team.scenario.ScenarioQuery;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.team.usage.RememberedAnswers;
import dev.tierlab.testing.TestServer;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.transaction.support.TransactionTemplate;

/** Every service action, under the least standing that allows it. Each list can run in order on one stage. */
final class Actions {
    static final List<Action<?>> VIEWER = List.of(
            Action.of(ScenarioAccess.class, "require", (it, s) -> it.require(s.me, s.id, Role.VIEWER)),
            Action.of(ScenarioService.class, "summary", (it, s) -> it.summary(s.me, s.id)),
            Action.of(ScenarioService.class, "open", (it, s) -> it.open(s.me, s.id)),
            Action.of(ScenarioService.class, "open", (it, s) -> it.open(s.me, s.id, 1)),
            Action.of(ScenarioService.class, "history", (it, s) -> it.history(s.me, s.id)),
            Action.of(ScenarioService.class, "changes", (it, s) -> it.changes(s.me, s.id, 1, 1)),
            Action.of(ScenarioService.class, "duplicate", (it, s) -> it.duplicate(s.me, s.id, 1)),
            Action.of(ScenarioService.class, "openSettings", (it, s) -> it.openSettings(s.me, s.id, 1)),
            Action.of(
                    ScenarioAccess.class,
                    "lock",
                    (it, s) -> s.bean(TransactionTemplate.class).execute(status -> it.lock(s.me, s.id, Role.VIEWER))),
            Action.of(SharingService.class, "sharing", (it, s) -> it.sharing(s.me, s.id)),
            Action.of(ActivityLog.class, "entries", (it, s) -> it.entries(s.me, s.id, 0, 10)),
            Action.of(
                    ActivityLog.class,
                    "watch",
                    (it, s) -> it.watch(s.me, s.id, () -> {}).run()),
            Action.of(
                    AnalysisService.class,
                    "stored",
                    (it, s) -> it.stored(s.me, s.version, GameAnalysis.INSTANCE, GameSetup.AS_SAVED)),
            Action.of(
                    AnalysisService.class,
                    "running",
                    (it, s) -> it.running(s.me, s.version, GameAnalysis.INSTANCE, GameSetup.AS_SAVED)),
            Action.of(
                    AnalysisService.class,
                    "start",
                    (it, s) -> it.start(s.me, s.version, GameAnalysis.INSTANCE, GameSetup.AS_SAVED)
                            .await(Duration.ofSeconds(20))),
            Action.of(AdviceService.class, "study", (it, s) -> it.study(s.me, s.version, Assumptions.AS_SAVED)),
            Action.of(DesignService.class, "market", (it, s) -> it.market(s.me, s.version)),
            Action.of(DesignService.class, "tierAtStart", (it, s) -> it.tierAtStart(s.me, s.version, 0, Progress.NONE)),
            Action.of(
                    DesignService.class,
                    "tierAfterGame",
                    (it, s) -> it.tierAfterGame(
                            s.me,
                            s.version,
                            0,
                            s.ownersResult(GameAnalysis.INSTANCE).ending())),
            Action.of(
                    EquilibriaService.class,
                    "attempt",
                    (it, s) -> it.attempt(s.me, s.version, AccessFixture.SPLIT, Progress.NONE)),
            Action.of(
                    EquilibriaService.class,
                    "estimate",
                    (it, s) -> it.estimate(s.me, s.version, AtlasAnalysis.Request.usual(s.version.market(), 0))),
            Action.of(
                    EquilibriaService.class,
                    "explain",
                    (it, s) -> it.explain(
                            s.me,
                            s.version,
                            AccessFixture.SPLIT,
                            AccessFixture.TIERS,
                            OptionalInt.empty(),
                            Progress.NONE)),
            Action.of(
                    EquilibriaService.class,
                    "ispReply",
                    (it, s) -> it.ispReply(s.me, s.version, AccessFixture.SPLIT, AccessFixture.TIERS, Progress.NONE)),
            Action.of(
                    EquilibriaService.class,
                    "marks",
                    (it, s) -> it.marks(
                            s.me, s.version, AccessFixture.SPLIT, List.of(AccessFixture.TIERS), Progress.NONE)),
            Action.of(
                    EquilibriaService.class,
                    "restPoints",
                    (it, s) -> it.restPoints(s.me, s.version, List.of(), Progress.NONE)),
            Action.of(EquilibriaService.class, "tables", (it, s) -> it.tables(s.me, s.version)),
            Action.of(
                    EquilibriaService.class,
                    "writeGambit",
                    (it, s) -> it.writeGambit(s.me, s.version, AccessFixture.SPLIT, OutputStream.nullOutputStream())),
            Action.of(SweepService.class, "latest", (it, s) -> it.latest(s.me, s.version)),
            Action.of(
                    SweepService.class,
                    "write",
                    (it, s) -> it.write(s.me, s.version, BeanUtils.instantiateClass(ReportPage.class))),
            Action.of(
                    ReportService.class,
                    "html",
                    (it, s) ->
                            it.html(s.me, s.version, new Report(null, s.ownersResult(ReportFiguresAnalysis.INSTANCE)))),
            Action.of(ActivityLog.class, "count", (it, s) -> it.count(s.me, s.id)),
            Action.of(ReviewService.class, "status", (it, s) -> it.status(s.me, s.id)),
            Action.of(ReviewService.class, "status", (it, s) -> it.status(s.me, s.id, 1)),
            Action.of(CommentService.class, "threads", (it, s) -> it.threads(s.me, s.id)),
            Action.of(CommentService.class, "thread", (it, s) -> it.thread(s.me, s.id, s.thread)),
            Action.of(CommentService.class, "mentionable", (it, s) -> it.mentionable(s.me, s.id)),
            Action.of(CommentService.class, "drafts", (it, s) -> it.drafts(s.me, s.id)),
            Action.of(InboxService.class, "unread", (it, s) -> it.unread(s.me, s.id)),
            Action.of(InboxService.class, "lastRead", (it, s) -> it.lastRead(s.me, s.id)),
            Action.of(InboxService.class, "markRead", (it, s) -> it.markRead(s.me, s.id, s.comment)),
            Action.of(PresenceService.class, "join", (it, s) -> it.join(s.me, s.id, () -> {}, () -> {})),
            Action.of(PresenceService.class, "others", (it, s) -> it.others(s.me, s.id)),
            Action.of(PresenceService.class, "presentation", (it, s) -> it.presentation(s.me, s.id)),
            Action.of(PresenceService.class, "present", (it, s) -> it.present(s.me, s.page, AccessFixture.PIN)),
            Action.of(PresenceService.class, "step", (it, s) -> it.step(s.me, s.page, AccessFixture.PIN)));

    static final List<Action<?>> REVIEWER = List.of(
            Action.of(ReviewService.class, "decide", (it, s) -> it.decide(s.me, s.id, 1, Decision.APPROVED, "")),
            Action.of(ReviewService.class, "decide", (it, s) -> it.decide(s.me, s.id, 1, Decision.APPROVED, "", null)),
            Action.of(CommentService.class, "start", (it, s) -> it.start(s.me, s.id, AccessFixture.PIN, "Hello")),
            Action.of(CommentService.class, "reply", (it, s) -> it.reply(s.me, s.id, s.thread, "Hello")),
            Action.of(CommentService.class, "setResolved", (it, s) -> it.setResolved(s.me, s.id, s.thread, true)),
            Action.of(
                    CommentService.class,
                    "saveDraft",
                    (it, s) -> it.saveDraft(s.me, s.id, s.thread, new Draft("Hel", AccessFixture.PIN))),
            Action.of(CommentService.class, "edit", (it, s) -> it.edit(s.me, s.id, s.thread, s.comment, "Hello")),
            Action.of(CommentService.class, "delete", (it, s) -> it.delete(s.me, s.id, s.thread, s.comment)));

    static final List<Action<?>> EDITOR = List.of(
            Action.of(ReviewService.class, "candidates", (it, s) -> it.candidates(s.me, s.id)),
            Action.of(
                    ReviewService.class, "request", (it, s) -> it.request(s.me, s.id, 1, Set.of(s.colleague.id()), "")),
            Action.of(ReviewService.class, "withdraw", (it, s) -> it.withdraw(s.me, s.id, s.colleague.id())),
            Action.of(ScenarioService.class, "save", (it, s) -> it.save(s.me, s.id, 1, AccessFixture.SCENARIO, "")),
            Action.of(ScenarioService.class, "restore", (it, s) -> it.restore(s.me, s.id, 2, 1)),
            Action.of(ScenarioService.class, "setTags", (it, s) -> it.setTags(s.me, s.id, List.of("tag"))),
            Action.of(ScenarioService.class, "setArchived", (it, s) -> it.setArchived(s.me, s.id, true)));

    static final List<Action<?>> OWNER = List.of(
            Action.of(SharingService.class, "share", (it, s) -> it.share(s.me, s.id, s.colleague.id(), Role.EDITOR)),
            Action.of(SharingService.class, "setHideIds", (it, s) -> it.setHideIds(s.me, s.id, true)),
            Action.of(SharingService.class, "shareWithTeam", (it, s) -> it.shareWithTeam(s.me, s.id, Role.EDITOR)),
            Action.of(ScenarioService.class, "undelete", (it, s) -> it.undelete(s.me, s.id)),
            Action.of(ScenarioService.class, "delete", (it, s) -> it.delete(s.me, s.id)),
            Action.of(ScenarioService.class, "erase", (it, s) -> it.erase(s.me, s.id)));

    /** Open to every active account. */
    static final List<Action<?>> ANYONE = List.of(
            Action.of(RememberedAnswers.class, "remember", (it, s) -> it.remember(s.me, "layout", UsageOptions.NONE)),
            Action.of(RememberedAnswers.class, "recall", (it, s) -> it.recall(s.me, "layout")),
            Action.of(RememberedAnswers.class, "forget", (it, s) -> it.forget(s.me, "layout")),
            Action.of(AccountService.class, "requireActive", (it, s) -> it.requireActive(s.me)),
            Action.of(AccountService.class, "people", (it, s) -> it.people(s.me)),
            Action.of(AccountService.class, "rename", (it, s) -> it.rename(s.me, "Renamed")),
            Action.of(PasswordService.class, "hasPassword", (it, s) -> it.hasPassword(s.me)),
            Action.of(
                    PasswordService.class,
                    "change",
                    (it, s) -> it.change(s.me, TestServer.PASSWORD, TestServer.PASSWORD)),
            Action.of(TokenService.class, "create", (it, s) -> it.create(s.me, "Script")),
            Action.of(TokenService.class, "list", (it, s) -> it.list(s.me)),
            Action.of(
                    ScenarioService.class,
                    "list",
                    (it, s) -> it.list(s.me, ScenarioQuery.all(ScenarioQuery.Shelf.ACTIVE), 0, 10)),
            Action.of(
                    ScenarioService.class,
                    "count",
                    (it, s) -> it.count(s.me, ScenarioQuery.all(ScenarioQuery.Shelf.ACTIVE))),
            Action.of(ScenarioService.class, "example", (it, s) -> it.example(s.me, "four-users")),
            Action.of(ScenarioService.class, "create", (it, s) -> it.create(s.me, AccessFixture.SCENARIO, "")),
            Action.of(AnalysisService.class, "jobs", (it, s) -> it.jobs(s.me, 0, 10)),
            Action.of(AnalysisService.class, "countJobs", (it, s) -> it.countJobs(s.me)),
            Action.of(InboxService.class, "entries", (it, s) -> it.entries(s.me)),
            Action.of(
                    InboxService.class,
                    "watch",
                    (it, s) -> it.watch(s.me, () -> {}).run()));

    static final List<Action<?>> ADMINISTRATOR = List.of(
            Action.of(AccountService.class, "requireAdmin", (it, s) -> it.requireAdmin(s.me)),
            Action.of(BackupService.class, "requireAllowed", (it, s) -> it.requireAllowed(s.me)),
            Action.of(BackupService.class, "write", (it, s) -> it.write(s.me, OutputStream.nullOutputStream())),
            Action.of(AccountService.class, "members", (it, s) -> it.members(s.me)),
            Action.of(
                    AccountService.class,
                    "invite",
                    (it, s) -> it.invite(s.me, "guest-of-" + s.me.username(), "Guest", false)),
            Action.of(AccountService.class, "resetPassword", (it, s) -> it.resetPassword(s.me, s.colleague.id())),
            Action.of(AccountService.class, "setAdmin", (it, s) -> it.setAdmin(s.me, s.colleague.id(), false)),
            Action.of(AccountService.class, "setActive", (it, s) -> it.setActive(s.me, s.colleague.id(), true)));

    /** On a job or a token of the scenario's owner, which no role opens to anyone else. */
    static final List<Action<?>> HOLDER = List.of(
            Action.of(AnalysisService.class, "job", (it, s) -> it.job(s.me, s.ownersJob())),
            Action.of(AnalysisService.class, "address", (it, s) -> it.address(s.me, s.ownersJob())),
            Action.of(AnalysisService.class, "cancel", (it, s) -> it.cancel(s.me, s.ownersJob())),
            Action.of(AnalysisService.class, "rerun", (it, s) -> it.rerun(s.me, s.ownersJob())),
            Action.of(
                    AnalysisService.class,
                    "parameters",
                    (it, s) -> it.parameters(s.me, s.ownersJob(), GameAnalysis.INSTANCE)),
            Action.of(TokenService.class, "revoke", (it, s) -> it.revoke(s.me, s.ownersToken())));

    private Actions() {}

    static List<Action<?>> needing(Role role) {
        return switch (role) {
            case VIEWER -> VIEWER;
            case REVIEWER -> REVIEWER;
            case EDITOR -> EDITOR;
            case OWNER -> OWNER;
        };
    }

    static Stream<Action<?>> all() {
        return Stream.of(VIEWER, REVIEWER, EDITOR, OWNER, ANYONE, ADMINISTRATOR, HOLDER)
                .flatMap(List::stream);
    }
}
