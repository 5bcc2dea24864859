package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Annealing;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuProblem;
import dev.tierlab.engine.menu.MenuTier;
import dev.tierlab.engine.menu.PolicyForm;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.scenario.file.ScenarioFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures how far each row of "Which form serves best?" is from what simulated annealing finds in that form, in three
 * runs from a plain ladder. The arguments are the moves in a run, and then perhaps a usage file in bytes and some links
 * for its hosts, in Mbit/s. With no file, the market is 300 households.
 */
public final class FormGapTrial {
    private static final String HOUSEHOLDS = """
            {"units": "real", "link": {"rate": 660}, "kappa": 0.1, "goal": {"revenue": 0.9},
             "population": {"distribution": "lognormal", "count": 300, "median": 420, "sigma": 0.9},
             "design": {"minRate": 0.5, "thresholdStep": 50, "rateStep": 0.25},
             "tiers": [{"price": 40, "today": {"threshold": 400, "rate": 1}},
                       {"price": 70, "today": {"threshold": 1000, "rate": 2}}]}""";

    private FormGapTrial() {}

    public static void main(String[] args) {
        int moves = Integer.parseInt(args[0]);
        if (args.length == 1) {
            compare(ResolvedScenario.of(ScenarioFile.parse(HOUSEHOLDS)), moves);
        }
        for (int link = 2; link < args.length; link++) {
            compare(AdviceScenarios.ofHosts(Path.of(args[1]), Double.parseDouble(args[link])), moves);
        }
    }

    private static void compare(ResolvedScenario input, int moves) {
        MenuStudy study = MenuStudy.of(input).replayed();
        FormComparison forms = FormAnalysis.INSTANCE.answer(input, Assumptions.AS_SAVED, Progress.NONE);
        System.out.println(forms.sentence());
        forms.rows().parallelStream().map(row -> compare(study, row, moves)).forEachOrdered(System.out::println);
    }

    private static String compare(MenuStudy study, FormComparison.Row row, int moves) {
        Ladders ladders = new Ladders(
                study.market().today(),
                row.form().selling(study.rules().selling()),
                row.form()
                        .variants(
                                study.hours().replay().unthrottled(),
                                study.market().link()));
        Annealing annealing = new Annealing(new MenuProblem("", study.market(), study.rules()), ladders, 12);
        double ours = row.menu().loss();
        double least = IntStream.rangeClosed(1, 3)
                .mapToDouble(run -> annealing.leastLoss(ladders.start(), 0.02 * run * run * ours, moves, run))
                .min()
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "%-14s loss %8.4f  gap %+6.2f%%  %s",
                row.form().label(),
                ours,
                100 * (ours / least - 1),
                PriceCard.of(study, row.menu()).stream().map(PriceCard::plan).toList());
    }

    /**
     * Today's prices, which must rise from tier to tier. Each tier has its cap, its speed, and two more values: for two
     * stages the distances to the second, and otherwise, in the first tier, the variant of the form.
     */
    private record Ladders(Menu today, SellingRules selling, List<PolicyForm> variants) implements Annealing.Encoding {
        @Override
        public int valuesPerTier() {
            return 4;
        }

        int[] start() {
            int[] steps = new int[4 * today.size()];
            for (int tier = 0; tier < today.size(); tier++) {
                steps[4 * tier] = (int) (800 / selling.thresholdStep()) + tier;
                steps[4 * tier + 1] = 3;
                steps[4 * tier + 2] = 4;
            }
            return steps;
        }

        @Override
        public Menu allowedMenu(int[] steps) {
            PolicyForm form = variants.get(Math.floorMod(steps[2], variants.size()));
            List<MenuTier> tiers = new ArrayList<>();
            for (int tier = 0; tier < today.size(); tier++) {
                int gap = Math.max(1, Math.abs(steps[4 * tier + 2]));
                int drop = form.secondStage() ? Math.abs(steps[4 * tier + 3]) : 0;
                Plan first = plan(steps[4 * tier], steps[4 * tier + 1]);
                Plan second = plan(steps[4 * tier] + gap, steps[4 * tier + 1] - drop);
                if (first.rate() > first.threshold() || second.rate() < selling.minRate() * (1 - 1e-12)) {
                    return null;
                }
                Policy policy = drop == 0 ? form.policy(first) : form.policy(first, second);
                if (tier > 0 && !givesMore(policy, tiers.get(tier - 1).policy())) {
                    return null;
                }
                tiers.add(new MenuTier(today.tier(tier).price(), policy));
            }
            return new Menu(tiers);
        }

        private Plan plan(int cap, int speed) {
            return new Plan(cap * selling.thresholdStep(), speed * selling.rateStep());
        }

        private static boolean givesMore(Policy dear, Policy cheap) {
            return !dear.stages().get(0).equals(cheap.stages().get(0))
                    && dear.stages().stream().allMatch(stage -> stage.rate() >= speedAt(stage.threshold(), cheap));
        }

        private static double speedAt(double counted, Policy policy) {
            return policy.stages().stream()
                    .filter(stage -> stage.threshold() <= counted)
                    .mapToDouble(Policy.Stage::rate)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }
}
