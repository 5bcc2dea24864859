package dev.tierlab.analysis.game.isp;

import dev.tierlab.engine.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ISP's moves in order, one a round. As text they read {@code 20-40-40_bestx3_21.5-38.5-40}, or {@code none}. Links and
 * comments hold that text, so it must stay readable.
 */
public record IspMoves(List<IspMove> list) {
    /** So many moves among ten tiers still fit an address, and a comment's pin. */
    public static final int MOST = 200;

    public static final IspMoves NONE = new IspMoves(List.of());

    private static final String NO_MOVES = "none";
    private static final Pattern REPEATED = Pattern.compile("(.+)x([1-9]\\d{0,5})");

    public IspMoves {
        list = List.copyOf(list);
        if (list.size() > MOST) {
            throw new InvalidInputException("moves", "there are more than " + MOST + ", which is the limit.");
        }
        if (list.indexOf(IspMove.SAME) == 0) {
            throw new InvalidInputException("moves, round 1", "there is no earlier split for \"same\" to keep.");
        }
    }

    public static IspMoves parse(String text, int tiers) {
        List<IspMove> moves = new ArrayList<>();
        for (String move : spelledOut(text).limit(MOST + 1).toList()) {
            String place = "moves, round " + (moves.size() + 1);
            moves.add(Stream.of(IspMove.BEST, IspMove.SAME)
                    .filter(named -> named.toString().equals(move))
                    .findFirst()
                    .orElseGet(() -> Shares.parse(place, move, tiers)));
        }
        return new IspMoves(moves);
    }

    /** How many moves a text holds, up to the limit, without checking them against a scenario. */
    public static int countIn(String text) {
        return (int) spelledOut(text).limit(MOST).count();
    }

    public int size() {
        return list.size();
    }

    public boolean isFull() {
        return size() == MOST;
    }

    public IspMoves then(IspMove move) {
        List<IspMove> more = new ArrayList<>(list);
        more.add(move);
        return new IspMoves(more);
    }

    public IspMoves first(int count) {
        return new IspMoves(list.subList(0, count));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("_").setEmptyValue(NO_MOVES);
        int start = 0;
        while (start < size()) {
            int end = start + 1;
            while (end < size() && list.get(end).equals(list.get(start))) {
                end++;
            }
            text.add(list.get(start) + (end - start > 1 ? "x" + (end - start) : ""));
            start = end;
        }
        return text.toString();
    }

    private static Stream<String> spelledOut(String text) {
        if (text.isEmpty() || text.equals(NO_MOVES)) {
            return Stream.empty();
        }
        return Arrays.stream(text.split("_", -1)).flatMap(entry -> {
            Matcher repeated = REPEATED.matcher(entry);
            return repeated.matches()
                    ? Collections.nCopies(Integer.parseInt(repeated.group(2)), repeated.group(1)).stream()
                    : Stream.of(entry);
        });
    }
}
