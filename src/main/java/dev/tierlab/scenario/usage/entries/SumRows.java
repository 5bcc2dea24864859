package dev.tierlab.scenario.usage.entries;

import dev.tierlab.scenario.usage.source.Cells;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches rows go by in the order of the file, for those that are the sum of others. */
public final class SumRows {
    private static final Pattern TOTAL_WORD = Pattern.compile(
            "(?<!\\p{L})(?:(?:sub|sous-?)?tota+l\\p{L}{0,3}|\\p{L}*summ[ea]|sum|suma|soma|somme"
                    + "|\\p{L}*gesamt\\p{L}*|ergebnis|overall|all|alle|tous|todos|tutti|razem|toplam|jumlah|celkem|итого?|всего)(?!\\p{L})|[合小总總][计計]");
    private static final Pattern MEAN_WORD = Pattern.compile(
            "(?iu)(?:mean|avg|average|mittelwert|durchschnitt|promedio|m[eé]dia|moyenne|gemiddelde?|среднее)(?!\\p{L}).*");
    private static final Pattern COUNT_WORD = Pattern.compile("(?iu)(?:count|anzahl|cantidad|nombre|aantal):?");
    private static final Pattern RANK_WORD =
            Pattern.compile("(?iu)(?:m[aá]x|m[ií]n)(?:imum|imo|\\.)?:?|m[eé]dian[ae]?:?");
    private static final double EXACTLY = 1e-9;

    /** A total of rounded figures. */
    private static final double ROUGHLY = 2e-3;

    /** A mean is rounded more coarsely than the sum that it comes from. */
    private static final double COARSELY = 0.02;

    /** No row is the exact sum of this many others by chance. */
    private static final int MANY_ROWS = 8;

    private static final int MOST_LABELS_KEPT = 100;

    private final Set<String> labelsOfSums = new HashSet<>();
    private final Run all = new Run();
    private Run sinceLastSum = new Run();
    private Run ofLastLabel = new Run();
    private String firstLabel = "";
    private double firstAmount;
    private String lastLabel = "";
    private String labelBeforeLast = "";
    private double lastAmount;
    private boolean sawSubtotalOfALabel;
    private double largest;
    private double smallest = Double.POSITIVE_INFINITY;

    /** How sure it is that a row is a total. */
    public enum Odds {
        CERTAIN,
        EVEN,
        SLIGHT
    }

    /** The file's first or last row, which equals the sum of all others. */
    public record Suspect(boolean isFirst, String label, Odds odds) {}

    private static final class Run {
        double sum;
        long filled;
        long rows;
        long labelsWithDigits;

        /** Whether a row could not be read, so that the real sum may be larger. */
        boolean incomplete;

        void add(double amount, boolean hasDigits) {
            sum += amount;
            filled += amount > 0 ? 1 : 0;
            rows++;
            labelsWithDigits += hasDigits ? 1 : 0;
        }
    }

    /** Whether the label and the amount together prove a row to be a sum. If not, it counts towards later sums. */
    public boolean isSum(String label, double amount) {
        boolean newLabel = !label.equals(lastLabel);
        if (newLabel && all.rows > 1 && isStatistic(label, amount)) {
            return true;
        }
        if (newLabel
                && all.rows > 0
                && (labelsOfSums.contains(label)
                        || isSubtotalOfLastLabel(label, amount)
                        || closesARun(label, amount))) {
            if (labelsOfSums.size() < MOST_LABELS_KEPT && !label.isEmpty()) {
                labelsOfSums.add(label);
            }
            endRun();
            return true;
        }
        if (all.rows == 0) {
            firstLabel = label;
            firstAmount = amount;
        }
        boolean hasDigits = hasDigits(label);
        ofLastLabel = newLabel ? new Run() : ofLastLabel;
        ofLastLabel.add(amount, hasDigits);
        sinceLastSum.add(amount, hasDigits);
        all.add(amount, hasDigits);
        labelBeforeLast = lastLabel;
        lastLabel = label;
        lastAmount = amount;
        largest = Math.max(largest, amount);
        smallest = Math.min(smallest, amount);
        return false;
    }

    /** Whether an amount is the sum of the rows just above that have the same label. */
    public boolean sumsItsOwnLabel(String label, double amount) {
        return amount > 0 && isNear(amount, ofLastLabel.sum, ROUGHLY) && label.equals(lastLabel);
    }

    /** Call it for a row that could not be read. A total may still include it. */
    public void missRow() {
        all.incomplete = true;
        sinceLastSum.incomplete = true;
    }

    /** Call it for a row that was found to be a total in some other way. */
    public void endRun() {
        sinceLastSum = new Run();
    }

    /** Max and Media are names too, so the amount must fit, and all but a mean must stand under a total. */
    private boolean isStatistic(String label, double amount) {
        if (isNear(amount, all.sum / all.rows, COARSELY)
                && MEAN_WORD.matcher(label).matches()) {
            return true;
        }
        return sinceLastSum.rows == 0
                && ((amount == all.rows && COUNT_WORD.matcher(label).matches())
                        || (RANK_WORD.matcher(label).matches()
                                && (amount == largest || amount == smallest || label.length() > "Max.".length())));
    }

    /** Whether a sum is a total, give or take the rounding of its parts. */
    public static boolean addsUpTo(double sum, double total) {
        return isNear(total, sum, ROUGHLY);
    }

    /** Such as "A1 Total" under the rows of A1. */
    private boolean isSubtotalOfLastLabel(String label, double amount) {
        boolean addsUp = isNear(amount, ofLastLabel.sum, ROUGHLY) && (sawSubtotalOfALabel || ofLastLabel.filled > 1);
        boolean found = label.length() > lastLabel.length() + 1
                && !lastLabel.isEmpty()
                && ((label.startsWith(lastLabel) && label.charAt(lastLabel.length()) == ' ')
                        || (label.endsWith(lastLabel) && label.charAt(label.length() - lastLabel.length() - 1) == ' '))
                && (addsUp || (hasTotalWord(label) && !hasTotalWord(lastLabel)));
        sawSubtotalOfALabel |= found;
        return found;
    }

    private boolean closesARun(String label, double amount) {
        return amount > 0 && (closes(sinceLastSum, label, amount) || closes(all, label, amount));
    }

    private static boolean closes(Run run, String label, double amount) {
        if (run.incomplete && amount > run.sum) {
            return hasTotalWord(label);
        }
        return isNear(amount, run.sum, ROUGHLY)
                && (hasTotalWord(label) || (run.filled > 1 && run.labelsWithDigits == run.rows && !hasDigits(label)));
    }

    /** Null if neither the first row nor the last is the sum of the rest. */
    public @Nullable Suspect suspect() {
        Odds last = odds(lastLabel, lastAmount, labelBeforeLast);
        if (last != null && (lastLabel.isEmpty() || !lastLabel.equals(labelBeforeLast))) {
            return new Suspect(false, lastLabel, last);
        }
        Odds first = odds(firstLabel, firstAmount, lastLabel);
        return first == null ? null : new Suspect(true, firstLabel, first);
    }

    private @Nullable Odds odds(String label, double amount, String neighbour) {
        long others = all.filled - 1;
        double sum = all.sum - amount;
        boolean alone = !hasDigits(label) && all.labelsWithDigits == all.rows - 1;
        if (amount == 0 || others < 2) {
            return null;
        }
        if (!isNear(amount, sum, ROUGHLY)) {
            return all.incomplete && alone && amount > sum ? Odds.EVEN : null;
        }
        boolean exact = isNear(amount, sum, EXACTLY);
        if (alone || hasTotalWord(label) || (exact && others >= MANY_ROWS)) {
            return Odds.CERTAIN;
        }
        if (others < 3 || (!exact && hasDigits(label))) {
            return null;
        }
        return shape(label).equals(shape(neighbour)) ? Odds.SLIGHT : Odds.EVEN;
    }

    /** The same for labels that differ only in their letters and digits. */
    public static String shape(String label) {
        return label.replaceAll("\\p{L}+", "a").replaceAll("\\d+", "9");
    }

    private static boolean isNear(double amount, double sum, double tolerance) {
        return Math.abs(amount - sum) <= tolerance * sum;
    }

    private static boolean hasDigits(String label) {
        for (int at = label.length() - 1; at >= 0; at--) {
            if (Character.isDigit(label.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasTotalWord(String label) {
        return TOTAL_WORD.matcher(Cells.fold(label).toLowerCase(Locale.ROOT)).find();
    }
}
