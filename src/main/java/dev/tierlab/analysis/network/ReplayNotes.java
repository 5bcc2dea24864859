package dev.tierlab.analysis.network;

import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Recording;
import dev.tierlab.scenario.model.CycleStart;
import dev.tierlab.scenario.model.RecordedUsage;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a reader must know of a replay before trusting it. */
final class ReplayNotes {
    private ReplayNotes() {}

    static List<String> of(Scenario scenario, MenuPolicies menu) {
        List<String> notes = new ArrayList<>();
        notes.add(basis(scenario));
        if (menu.policies().stream().anyMatch(policy -> !policy.freeHours().isEmpty())) {
            notes.add("The replay moves no traffic into free hours, though real subscribers would move some.");
        }
        RecordedUsage recording = scenario.recording();
        if (recording != null
                && (recording.amounts().days() < 28 || recording.amounts().days() > 31)) {
            notes.add("A monthly cap is counted over all "
                    + Formats.count(recording.amounts().days(), "day")
                    + " of the file. To judge one, import the file again and scale it to 30 days.");
        }
        if (menu.menu() != WhichMenu.TODAY) {
            notes.add("Everyone stays in the tier that they are in today.");
        }
        if (menu.policies().stream()
                .anyMatch(policy -> !policy.isUnlimited() && policy.window() == Policy.Window.MONTH)) {
            billingDates(scenario).ifPresent(notes::add);
        }
        byte[] own = scenario.ownTiers();
        if (scenario.tiers().size() > 1 && IntStream.range(0, own.length).anyMatch(subscriber -> own[subscriber] < 0)) {
            notes.add(
                    "A subscriber whose tier is not given is put in one at random. Import each subscriber's plan for figures that you can rely on.");
        }
        return notes;
    }

    private static Optional<String> billingDates(Scenario scenario) {
        if (scenario.values().get(ScenarioFields.CYCLE_START) == CycleStart.SAME_DAY) {
            return Optional.of("All cycles start on the first day, so the month begins with nobody past a cap.");
        }
        boolean known =
                scenario.subscriberSource() instanceof Roster roster && roster.countStartDays() == roster.size();
        return known
                ? Optional.empty()
                : Optional.of(
                        "Billing dates that are not given are dealt out by demand: the heaviest subscriber's is the first day, the next one's the second, and so on. Where a few carry most of the load, their real dates matter.");
    }

    private static String basis(Scenario scenario) {
        RecordedUsage recording = scenario.recording();
        if (recording == null) {
            return "Each subscriber's demand is spread evenly over 30 days, " + shape(scenario)
                    + " Real hours are burstier, so import hourly usage before you size a link.";
        }
        String recorded = "The month is the usage file's: " + recording + ". ";
        if (recording.amounts().step() == Recording.Step.DAY) {
            return recorded + "Each day is spread " + shape(scenario);
        }
        return recorded + "Any row of more than an hour was spread " + shape(scenario);
    }

    private static String shape(Scenario scenario) {
        if (scenario.values().has(ScenarioFields.DAILY_SHAPE)) {
            return "in the scenario's daily shape.";
        }
        return scenario.units() == Units.REAL
                ? "in a stand-in daily shape that follows a published day at Orange France in 2013, not your network."
                : "with all hours of a day alike.";
    }
}
