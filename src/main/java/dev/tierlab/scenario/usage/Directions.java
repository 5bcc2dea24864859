package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Setting.BOTH;
import static dev.tierlab.scenario.usage.Setting.DOWNLOAD;
import static dev.tierlab.scenario.usage.Setting.UPLOAD;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.usage.entries.Tally;
import java.util.List;

/** Which of {@link UsageColumns}' two lists count, and whether the one named as download is really the upload. */
record Directions(boolean countsFirst, boolean countsSecond, boolean swapped) {
    static final Directions FIRST = new Directions(true, false, false);

    /** Subscribers download several times what they upload. The reverse by this much points to the router's view. */
    private static final double SUSPECT_RATIO = 3;

    static Directions choose(UsageColumns usage, Header header, Findings findings) {
        if (!usage.directed()) {
            return FIRST;
        }
        String given = findings.givenChoice(Setting.COUNT);
        boolean swapped = Setting.SWAPPED.equals(findings.givenChoice(Setting.DIRECTION));
        List<Integer> download = swapped ? usage.second() : usage.first();
        List<Integer> upload = swapped ? usage.first() : usage.second();
        String count = given != null ? given : download.isEmpty() && !upload.isEmpty() ? UPLOAD : DOWNLOAD;
        findings.settle(Setting.COUNT, count);
        if (given == null && !download.isEmpty() && !upload.isEmpty()) {
            if (Accounting.isIn(header)) {
                findings.note("Only download is counted. To add upload, set the count to both.");
            } else {
                findings.ask(
                        Setting.COUNT,
                        "The file has " + header.quoted(download.get(0)) + " and " + header.quoted(upload.get(0))
                                + ". Which counts towards the cap?");
                findings.assume(Setting.COUNT, "download alone");
            }
        }
        if (given == null && count.equals(UPLOAD) && findings.given(Setting.UPLOAD_COLUMN) == null) {
            findings.doubt("The file has no download, so upload alone was counted. Check the export.");
        }
        if (count.equals(BOTH) && !download.isEmpty() && download.equals(upload)) {
            throw new InvalidInputException(
                    Setting.UPLOAD_COLUMN.flag(), "is the download column too, which would count it twice.");
        }
        boolean down = !count.equals(UPLOAD);
        boolean up = !count.equals(DOWNLOAD);
        return new Directions(swapped ? up : down, swapped ? down : up, swapped);
    }

    /** Asks if upload is far above download, or warns if the user has said which is which. */
    void doubt(Tally tally, UsageColumns usage, Header header, Findings findings) {
        if (countsFirst == countsSecond
                || usage.first().isEmpty()
                || usage.second().isEmpty()) {
            return;
        }
        boolean countsDownload = countsFirst != swapped;
        double download = countsDownload ? tally.totalGb() : tally.otherGb();
        double upload = countsDownload ? tally.otherGb() : tally.totalGb();
        if (upload <= SUSPECT_RATIO * download || (!swapped && findings.given(Setting.DIRECTION) != null)) {
            return;
        }
        String text = "Upload (" + header.quoted((swapped ? usage.first() : usage.second()).get(0)) + ") is "
                + (download == 0 ? "all there is" : Formats.number(upload / download, 2) + " times download")
                + ". Some routers name the two from their own side.";
        String question = "Are download and upload swapped?";
        if (swapped
                || findings.given(Setting.DOWNLOAD_COLUMN) != null
                || findings.given(Setting.UPLOAD_COLUMN) != null) {
            findings.doubt(
                    text, new Question(Setting.DIRECTION, question), swapped ? Setting.SWAPPED : Setting.AS_NAMED);
        } else {
            findings.ask(Setting.DIRECTION, text + " " + question);
            findings.assume(Setting.DIRECTION, "download and upload as named");
        }
    }
}
