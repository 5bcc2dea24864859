package dev.tierlab.web.market.form;

import dev.tierlab.scenario.field.Field;
import dev.tierlab.scenario.field.FieldValues;
import dev.tierlab.scenario.field.Topic;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierFields;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.text.Formats;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills the form's fields from a scenario. */
final class DraftWriter {
    private DraftWriter() {}

    static FormDraft write(Scenario scenario) {
        Map<String, String> texts = new HashMap<>();
        ScenarioFields.ALL.all().stream()
                .filter(field -> field.topic() != Topic.FILE && field.topic() != Topic.TIERS)
                .forEach(field -> texts.put(field.path(), FieldTexts.write(scenario.values(), field)));
        Capacity capacity = scenario.capacity();
        texts.put(
                FormDraft.CAPACITY_FIELD,
                capacity == null ? "link.rate" : capacity.isRatio() ? "capacityRatio" : "capacity");
        List<TierOffer> tiers = scenario.tiers();
        texts.put(FormDraft.TIER_COUNT, Integer.toString(tiers.size()));
        for (int tier = 0; tier < tiers.size(); tier++) {
            FieldValues values = tiers.get(tier).values();
            for (Field<?> field : TierFields.ALL.all()) {
                if (!PolicyDraft.covers(field)) {
                    texts.put(FormDraft.tierField(tier, field.path()), FieldTexts.write(values, field));
                }
            }
            new PolicyDraft(tier, TierFields.TODAY).write(values, texts);
            new PolicyDraft(tier, TierFields.PROPOSAL).write(values, texts);
        }
        if (!(scenario.subscriberSource() instanceof Roster roster)) {
            texts.put(FormDraft.SOURCE, FormDraft.DRAWN);
            return new FormDraft(texts, null);
        }
        // The box cannot hold a recording, so an edit there would lose it.
        boolean fitsTheBox = roster.size() <= TypedRoster.MOST_WRITTEN && roster.recording() == null;
        texts.put(ScenarioFields.DISTRIBUTION.path(), Formats.slug(Distribution.Shape.LOGNORMAL));
        texts.put(FormDraft.SOURCE, fitsTheBox ? FormDraft.TYPED : FormDraft.LISTED);
        texts.put("subscribers", fitsTheBox ? TypedRoster.write(roster) : "");
        return new FormDraft(texts, roster);
    }
}
