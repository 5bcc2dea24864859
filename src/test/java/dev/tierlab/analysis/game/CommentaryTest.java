package dev.tierlab.analysis.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.file.ScenarioFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reads each claim back out of the commentary, and checks it against plans that are solved afresh. No word goes unread. */
class CommentaryTest {
    private static final String NUMBER = "(\\d[\\d,]*(?:\\.\\d+)?(?:e-\\d+)?)";
    private static final String TIERS = "([A-E](?: and [A-E]| and \\d other tiers)?)";
    private static final double ROUNDING = 1e-11;

    /** A move, with the mover's regret at being throttled where it was and where it went. */
    private record Judged(Move move, double demand, double before, double after) {}

    private final Set<String> seen = new HashSet<>();
    private Market market;
    private String unread;

    private static ResolvedScenario scenario(int seed, int tiers, String settings) {
        List<String> offers = IntStream.range(0, tiers)
                .mapToObj(tier ->
                        "{\"name\": \"" + (char) ('A' + tier) + "\", \"price\": " + (2 + Math.min(tier, 3)) + "}")
                .toList();
        return ResolvedScenario.of(ScenarioFile.parse("""
                {"population": {"distribution": "lognormal", "count": 24, "mu": 1, "sigma": 0.5}, "maxRounds": 8,
                 "seed": %d, "tiers": %s, %s}""".formatted(seed, offers, settings)));
    }

    private static GameRun play(ResolvedScenario input) {
        return GameRun.of(Game.play(
                input.market(), input.scenario().game(), GameSetup.AS_SAVED.startIn(input.scenario(), input.market())));
    }

    @Test
    void everyClaimHoldsInTheEngine() {
        List<String> kinds = List.of(
                "\"capacityRatio\": 0.9, \"kappa\": 0.05",
                "\"capacityRatio\": 0.6, \"kappa\": 0.3, \"switchCost\": 0.002",
                "\"capacityRatio\": 0.8, \"kappa\": 0",
                "\"capacityRatio\": 1.1, \"kappa\": 0.05",
                "\"capacityRatio\": 0.85, \"kappa\": 0.1, \"followers\": \"posted\"");
        for (int seed = 1; seed <= 4; seed++) {
            for (String kind : kinds) {
                check(scenario(seed, 1 + seed, kind));
            }
        }
        check(scenario(1, 2, "\"capacityRatio\": 0.8, \"kappa\": 0.05, \"rho\": 3"));
        // The idle subscriber's move leaves the ISP's problem as it was.
        check(ResolvedScenario.of(ScenarioFile.parse("""
                {"subscribers": [{"demand": 1, "tier": 0}, {"demand": 0, "tier": 1}], "capacity": 0.5, "kappa": 0.1,
                 "tiers": [{"name": "A", "price": 1}, {"name": "B", "price": 2}]}""")));
        assertThat(seen)
                .contains(
                        "less slowing",
                        "less slowing is worth the higher price",
                        "a lower price, and no more slowing",
                        "the lower price outweighs the extra slowing",
                        "the lower price outweighs any extra slowing",
                        "so that all demand fits",
                        "for the least total regret",
                        "keeps",
                        "rises",
                        "falls",
                        "grew",
                        "crowding",
                        "named");
    }

    @Test
    void aHeldSplitIsNotCalledTheBest() {
        ResolvedScenario input = scenario(1, 2, "\"capacityRatio\": 0.8, \"kappa\": 0.05");
        GameSetup held = new GameSetup(null, Split.parse("0.4,0.6"), null);
        GameRun run = GameRun.of(Game.play(
                input.market(), held.settings(input.scenario()), held.startIn(input.scenario(), input.market())));
        assertThat(GameTables.commentary(input, held, run).rows().get().map(row -> (String) row.get(1)))
                .hasSizeGreaterThan(1)
                .allMatch(line -> line.startsWith("The ISP holds its split: 40% to A and 60% to B."));
    }

    @Test
    void onlyTheStepBeforeStandsInForASolve() {
        ResolvedScenario input = scenario(2, 3, "\"capacityRatio\": 0.9, \"kappa\": 0.05");
        GameRun run = play(input);
        Snapshot now = Snapshot.of(input.market(), run, Step.isp(3));
        Snapshot before = Snapshot.of(input.market(), run, Step.allMoves(2));
        assertThat(now.beforeIsp(run, before)).isSameAs(before.offer());
        for (Step other : List.of(Step.isp(2), Step.isp(3), Step.allMoves(3), Step.oneMove(2, 1))) {
            assertThat(now.beforeIsp(run, Snapshot.of(input.market(), run, other)))
                    .isEqualTo(before.offer());
        }
    }

    private void check(ResolvedScenario input) {
        market = input.market();
        GameRun run = play(input);
        boolean posted = input.scenario().game().followers() == FollowerKind.POSTED;
        List<List<?>> rows = GameTables.commentary(input, GameSetup.AS_SAVED, run)
                .rows()
                .get()
                .toList();
        assertThat(rows).hasSameSizeAs(run.rounds());
        Assignment assignment = run.start();
        Assignment earlier = null;
        for (int index = 0; index < rows.size(); index++) {
            Round round = run.rounds().get(index);
            Offer best = Leader.bestOffer(market, assignment, Progress.NONE);
            unread = (String) rows.get(index).get(1);
            readShares(best);
            if (earlier != null) {
                Offer last = Leader.bestOffer(market, earlier, Progress.NONE);
                readShift(last, Leader.offerAt(market, assignment, last.split()), best);
            }
            assertThat(unread).isBlank();

            earlier = assignment;
            List<Judged> moves = new ArrayList<>();
            for (int turn = 0; turn < round.switches().size(); turn++) {
                Move move = round.switches().get(turn);
                moves.add(judge(move, posted ? earlier : assignment, best, posted));
                assignment = assignment.with(move.subscriber(), move.to());
            }
            unread = (String) rows.get(index).get(2);
            readMoves(moves, posted);
            readCrowding(
                    best.regret(),
                    Leader.offerAt(market, assignment, best.split()).regret());
            assertThat(unread).isBlank();
        }
    }

    private Judged judge(Move move, Assignment standing, Offer offer, boolean posted) {
        int who = move.subscriber();
        Plan home = Leader.offerAt(market, standing, offer.split())
                .tiers()
                .get(move.from())
                .plan();
        Offer judged = posted && offer.tiers().get(move.to()).members() > 0
                ? offer
                : Leader.offerAt(market, standing.with(who, move.to()), offer.split());
        return new Judged(
                move,
                market.population().demand(who),
                home.regret(market.population(), who, market.exponents()),
                judged.tiers().get(move.to()).plan().regret(market.population(), who, market.exponents()));
    }

    private void readShares(Offer best) {
        read("The ISP splits its capacity (so that all demand fits|for the least total regret):", claim -> {
            seen.add(claim.group(1));
            assertThat(claim.group(1).contains("fits"))
                    .isEqualTo(market.population().totalDemand() <= market.capacity());
        });
        read(
                "(?:, | and )?<?" + NUMBER + "% to ([A-E])",
                claim -> assertThat(100 * best.split().share(tier(claim, 2))).isCloseTo(number(claim, 1), within(0.1)));
        read(
                "(?: and the rest to the others)?\\. Total regret is " + NUMBER + "\\.",
                claim -> agrees(claim, 1, best.regret()));
    }

    private void readShift(Offer last, Offer before, Offer best) {
        read("The ISP keeps its split, as it finds none better:", claim -> {
            seen.add("keeps");
            assertThat(best.capacities()).containsExactly(last.capacities(), within(1e-8 * market.capacity()));
        });
        read("([A-E]) grew by " + NUMBER + "\\.", claim -> {
            seen.add("grew");
            int tier = tier(claim, 1);
            agrees(
                    claim,
                    2,
                    best.tiers().get(tier).members() - last.tiers().get(tier).members());
        });
        List<Integer> takers = shifted(last, best, 1);
        List<Integer> givers = shifted(last, best, -1);
        read("The ISP shifts " + NUMBER + "% of its capacity from " + TIERS + " to " + TIERS, claim -> {
            agrees(
                    claim,
                    1,
                    takers.stream()
                            .mapToDouble(tier ->
                                    100 * (best.capacities()[tier] - last.capacities()[tier]) / market.capacity())
                            .sum());
            names(claim.group(2), givers);
            names(claim.group(3), takers);
        });
        read(": that saves " + NUMBER + " of regret and costs (?:none|only " + NUMBER + ")\\.", claim -> {
            agrees(claim, 1, throttling(before, takers) - throttling(best, takers));
            double cost = throttling(best, givers) - throttling(before, givers);
            if (claim.group(2) == null) {
                assertThat(cost).isNotPositive();
            } else {
                agrees(claim, 2, cost);
                assertThat(number(claim, 2)).isLessThan(number(claim, 1));
            }
            assertThat(best.regret()).isLessThan(before.regret());
        });
        read(
                ", which is as good to within its search's tolerance\\.",
                claim -> assertThat(best.regret()).isCloseTo(before.regret(), within(1e-3 * best.regret())));
        read(
                ": all demand fits, and the cheapest tier gets what is spare\\.",
                claim -> assertThat(market.population().totalDemand()).isLessThanOrEqualTo(market.capacity()));
        read("([A-E])'s cap (rises|falls) to " + NUMBER + "\\.", claim -> {
            seen.add(claim.group(2));
            agrees(claim, 3, cap(best, tier(claim, 1)));
            assertThat(claim.group(2))
                    .isEqualTo(cap(best, tier(claim, 1)) > cap(before, tier(claim, 1)) ? "rises" : "falls");
        });
        read("([A-E]) gets a cap of " + NUMBER + "\\.", claim -> {
            agrees(claim, 2, cap(best, tier(claim, 1)));
            assertThat(cap(before, tier(claim, 1))).isInfinite();
        });
        read("([A-E]) now needs no cap\\.", claim -> {
            assertThat(cap(best, tier(claim, 1))).isInfinite();
            assertThat(cap(before, tier(claim, 1))).isFinite();
        });
    }

    private void readMoves(List<Judged> moves, boolean posted) {
        read("Nobody moves\\.", claim -> assertThat(moves).isEmpty());
        read(
                "Subscriber #(\\d+) moves from ([A-E]) to ([A-E]) and " + (posted ? "expects to gain " : "gains ")
                        + NUMBER + ": ([^.]+)\\.",
                claim -> {
                    seen.add("named");
                    List<Judged> own = between(moves, tier(claim, 2), tier(claim, 3)).stream()
                            .filter(each -> each.move().subscriber() == number(claim, 1))
                            .toList();
                    assertThat(own).hasSize(1);
                    agrees(claim, 4, gain(own.get(0)));
                    holdsForAll(claim.group(5), own);
                });
        read(
                NUMBER + " subscribers move " + (posted ? "at once and expect to gain " : "in turn and gain ") + NUMBER
                        + " on average\\.",
                claim -> {
                    agrees(claim, 1, moves.size());
                    agrees(
                            claim,
                            2,
                            moves.stream().mapToDouble(this::gain).average().orElseThrow());
                });
        read(
                "(All|\\d+) with demand " + NUMBER + "(?: to " + NUMBER + ")? leaves? ([A-E]) for ([A-E]): ([^.]+)\\.",
                claim -> {
                    List<Judged> flow = between(moves, tier(claim, 4), tier(claim, 5));
                    assertThat(flow)
                            .hasSize(claim.group(1).equals("All") ? moves.size() : Integer.parseInt(claim.group(1)));
                    agrees(
                            claim,
                            2,
                            flow.stream().mapToDouble(Judged::demand).min().orElseThrow());
                    agrees(
                            claim,
                            claim.group(3) == null ? 2 : 3,
                            flow.stream().mapToDouble(Judged::demand).max().orElseThrow());
                    holdsForAll(claim.group(6), flow);
                });
    }

    private void readCrowding(double before, double after) {
        assertThat(unread.contains("crowding") || after <= 1.001 * before)
                .as("a rise is told")
                .isTrue();
        read("Yet crowding lifts total regret from " + NUMBER + " to " + NUMBER + "\\.", claim -> {
            seen.add("crowding");
            agrees(claim, 1, before);
            agrees(claim, 2, after);
            assertThat(after).isGreaterThan(before);
        });
    }

    private void holdsForAll(String reason, List<Judged> movers) {
        seen.add(reason);
        for (Judged mover : movers) {
            double dearer = market.tiers().get(mover.move().to()).price()
                    - market.tiers().get(mover.move().from()).price();
            double slowing = mover.after() - mover.before();
            boolean holds = switch (reason) {
                case "less slowing" -> slowing < 0;
                case "less slowing is worth the higher price" -> dearer > 0 && slowing < 0;
                case "a lower price, and no more slowing" -> dearer < 0 && slowing <= ROUNDING;
                case "the lower price outweighs the extra slowing" -> dearer < 0 && slowing > 0;
                case "the lower price outweighs any extra slowing" -> dearer < 0;
                default -> false;
            };
            assertThat(holds && gain(mover) > 0)
                    .as("'%s' for %s", reason, mover)
                    .isTrue();
        }
    }

    private double gain(Judged mover) {
        return market.priceRegret(mover.move().from())
                + mover.before()
                - market.priceRegret(mover.move().to())
                - mover.after();
    }

    private List<Integer> shifted(Offer last, Offer best, int direction) {
        return IntStream.range(0, market.tierCount())
                .filter(tier ->
                        direction * (best.capacities()[tier] - last.capacities()[tier]) > 1e-9 * market.capacity())
                .boxed()
                .toList();
    }

    private static void names(String words, List<Integer> tiers) {
        List<Integer> named = words.chars()
                .filter(Character::isUpperCase)
                .mapToObj(letter -> letter - 'A')
                .toList();
        int others = words.chars()
                .filter(Character::isDigit)
                .map(digit -> digit - '0')
                .sum();
        assertThat(tiers).containsAll(named).hasSize(named.size() + others);
    }

    private static List<Judged> between(List<Judged> moves, int from, int to) {
        return moves.stream()
                .filter(each -> each.move().from() == from && each.move().to() == to)
                .toList();
    }

    private static double throttling(Offer offer, List<Integer> tiers) {
        return tiers.stream()
                .mapToDouble(tier -> offer.tiers().get(tier).regret())
                .sum();
    }

    private static double cap(Offer offer, int tier) {
        return offer.tiers().get(tier).plan().threshold();
    }

    private void read(String pattern, Consumer<MatchResult> check) {
        Matcher claims = Pattern.compile(pattern).matcher(unread);
        unread = claims.replaceAll(claim -> {
            check.accept(claim);
            return "";
        });
    }

    /** To half of the last digit written. */
    private static void agrees(MatchResult claim, int group, double truth) {
        double lastDigit =
                new BigDecimal(claim.group(group).replace(",", "")).ulp().doubleValue();
        assertThat(truth).as(claim.group()).isCloseTo(number(claim, group), within(lastDigit / 2 + ROUNDING));
    }

    private static double number(MatchResult claim, int group) {
        return Double.parseDouble(claim.group(group).replace(",", ""));
    }

    private static int tier(MatchResult claim, int group) {
        return claim.group(group).charAt(0) - 'A';
    }
}
