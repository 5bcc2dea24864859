package dev.tierlab.scenario.usage;

import dev.tierlab.scenario.usage.entries.Traits;
import dev.tierlab.scenario.usage.source.Cells;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Numbers plans in the order of the file. Names that differ only in letter case are one plan. */
final class PlanNames {
    private final Map<String, Integer> numberByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> names = new ArrayList<>();

    /** Plans past the most that can be numbered share the last number: the file is far past the limit on tiers by then. */
    int numberOf(String name) {
        String spelling = Cells.isPlain(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
        Integer number = numberByName.get(spelling);
        if (number != null) {
            return number;
        }
        if (names.size() < Traits.MOST_PLANS) {
            numberByName.put(spelling, names.size());
            names.add(name);
        }
        return names.size() - 1;
    }

    List<String> names() {
        return names;
    }
}
