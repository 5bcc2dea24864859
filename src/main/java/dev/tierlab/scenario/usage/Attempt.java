package dev.tierlab.scenario.usage;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.usage.source.InputFile;
import dev.tierlab.scenario.usage.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens files, reads them under the user's options, and tries the answers to whatever is left open. Used once. */
final class Attempt {
    private static final int PREVIEW_ROWS = 8;

    /** Each sheet is tried by opening the workbook again, which is worth the wait only for a small one. */
    private static final long MOST_BYTES_TO_TRY_SHEETS = 2_000_000;

    private final List<InputFile> files;
    private final UsageOptions options;
    private final HeapBudget heap;
    private final Progress progress;
    private final Findings findings;
    private Header header = Header.MISSING;
    private List<ColumnUse> roles = List.of();
    private List<Question> questions = List.of();
    private @Nullable Usage usage;

    Attempt(List<InputFile> files, UsageOptions options, HeapBudget heap, Progress progress) {
        this.files = files;
        this.options = options;
        this.heap = heap;
        this.progress = progress;
        findings = new Findings(options);
    }

    UsagePreview preview() {
        InvalidInputException problem = null;
        try {
            read(true);
        } catch (InvalidInputException e) {
            problem = e;
        } catch (IOException | UncheckedIOException e) {
            problem = new InvalidInputException(UsageReader.PLACE, "cannot be read: " + e.getMessage());
        }
        return new UsagePreview(
                header.labels(),
                header.firstCells(PREVIEW_ROWS),
                roles,
                header.layout(),
                findings.settings(),
                findings.choices(),
                problem == null ? questions : List.of(),
                problem,
                problem == null && questions.isEmpty() ? usage : null);
    }

    private void read(boolean triesAnswers) throws IOException {
        try (Source source = FileLayout.open(files, findings, progress)) {
            header = Header.find(source.firstRows(), findings);
            Findings opened = findings.under(options);
            try (Scans scans = new Scans(source, header, heap, progress)) {
                readRows(scans);
                if (triesAnswers) {
                    scans.startTrials();
                    AnswerTotals totals =
                            new AnswerTotals(findings, usage, other -> reread(opened.under(other), scans));
                    questions = totals.questions();
                    usage = usage == null || !questions.isEmpty()
                            ? null
                            : usage.saying(findings.notes(), totals.doubts());
                }
            }
        }
    }

    /** A sheet that holds no usage is no fault while it is open which sheet is meant. */
    private void readRows(Scans scans) throws IOException {
        Reading reading = new Reading(scans, header, findings, progress);
        try {
            usage = reading.run();
        } catch (InvalidInputException e) {
            if (!findings.isOpen(Setting.SHEET)) {
                throw e;
            }
        } finally {
            roles = reading.roles();
        }
    }

    private AnswerTotals.Rereading reread(Findings other, Scans scans) throws IOException {
        if (Objects.equals(other.given(Setting.SHEET), options.values().get(Setting.SHEET))) {
            return new AnswerTotals.Rereading(other, new Reading(scans, header, other, progress).run());
        }
        if (Files.size(files.get(0).path()) > MOST_BYTES_TO_TRY_SHEETS) {
            throw new Scans.TooLong();
        }
        Attempt ofSheet = new Attempt(files, other.options(), heap, progress);
        ofSheet.read(false);
        return new AnswerTotals.Rereading(ofSheet.findings, ofSheet.usage);
    }
}
