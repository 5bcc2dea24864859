package dev.tierlab.scenario.usage;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tries each answer to a question, to put beside it the total that it would give.
 *
 * @param first what the reading under the user's own options found
 */
record AnswerTotals(Findings first, @Nullable Usage result, Reader reader) {
    /** Answers to these change no subscriber's usage. */
    private static final Set<Setting> WITHOUT_EFFECT =
            EnumSet.of(Setting.ENCODING, Setting.PLAN_COLUMN, Setting.KIND_COLUMN, Setting.TIMES);

    /** Reads the file again under other options. */
    interface Reader {
        Rereading read(UsageOptions options) throws IOException;
    }

    /** The usage is null if those options give none. */
    record Rereading(Findings findings, @Nullable Usage usage) {}

    List<Question> questions() throws IOException {
        List<Question> questions = new ArrayList<>();
        for (Question question : first.questions()) {
            questions.add(withOutcomes(question, false));
        }
        return questions;
    }

    List<Doubt> doubts() throws IOException {
        List<Doubt> doubts = new ArrayList<>();
        for (Doubt doubt : first.doubts()) {
            doubts.add(doubt.offer() == null ? doubt : new Doubt(doubt.text(), withOutcomes(doubt.offer(), true)));
        }
        return doubts;
    }

    private Question withOutcomes(Question question, boolean firstIsInForce) throws IOException {
        Setting setting = question.setting();
        if (WITHOUT_EFFECT.contains(setting)) {
            return question;
        }
        List<Choice> choices = new ArrayList<>();
        Set<String> assumed = new LinkedHashSet<>();
        for (Choice choice : question.choices()) {
            Rereading rereading = choice.outcome() != null || (firstIsInForce && choices.isEmpty())
                    ? new Rereading(first, result)
                    : attempt(first.options().answering(setting, choice.value()));
            Usage usage = rereading.usage();
            choices.add(
                    choice.outcome() != null || usage == null
                            ? choice
                            : choice.giving(new Outcome(usage.size(), usage.totalGb())));
            for (Map.Entry<Setting, String> other :
                    rereading.findings().assumptions().entrySet()) {
                if (other.getKey() != setting && usage != null) {
                    assumed.add(other.getValue());
                }
            }
        }
        String assumption = assumed.isEmpty() ? null : "The totals assume " + Formats.list(List.copyOf(assumed)) + ".";
        return new Question(setting, question.text(), choices, assumption);
    }

    private Rereading attempt(UsageOptions options) throws IOException {
        try {
            return reader.read(options);
        } catch (InvalidInputException | Scans.TooLong e) {
            return new Rereading(first, null);
        }
    }
}
