package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.menu.PolicyForm;
import java.util.Comparator;
import java.util.List;

/** Finds the best menu in any of several variants of a form, such as free nights of several lengths. */
public final class FormSearch {
    /** A quick search can put close rivals in the wrong order, so this many are searched in full. */
    private static final int FINALISTS = 2;

    private record Scouted(PolicyForm form, JudgedMenu found) {}

    private FormSearch() {}

    /** Of variants that do equally well, the first. Each search also starts from the known menus. */
    public static MenuAdvice best(
            List<PolicyForm> variants, List<Menu> known, MenuEvaluator everyone, MenuRules rules, Progress progress) {
        Resolutions shared = Resolutions.of(everyone);
        if (variants.size() == 1) {
            return new Recommender(shared, rules, variants.get(0), known, progress).menuOnly();
        }
        Target target = Target.leastLoss(everyone, rules);
        List<Scouted> scouted = variants.parallelStream()
                .map(form -> new Scouted(form, new Recommender(shared, rules, form, known, progress).scout()))
                .toList();
        List<Scouted> ranked = scouted.stream()
                .sorted(Comparator.comparing(rival -> rival.found().effect(), target::compare))
                .toList();
        // Where none keeps to the limits, only the nearest miss is worth a full search.
        long finalists = target.isMetBy(ranked.get(0).found().effect()) ? FINALISTS : 1;
        return ranked.stream()
                .limit(finalists)
                .map(rival -> new Recommender(
                                shared,
                                rules,
                                rival.form(),
                                List.of(rival.found().effect().menu()),
                                progress)
                        .menuOnly())
                .min(Comparator.comparing(MenuAdvice::capRuleDropped).thenComparingDouble(FormSearch::loss))
                .orElseThrow();
    }

    private static double loss(MenuAdvice advice) {
        return advice.recommended() == null
                ? Double.POSITIVE_INFINITY
                : advice.recommended().loss();
    }
}
