package dev.tierlab.team.review;

import dev.tierlab.analysis.game.isp.IspMoves;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.file.FieldLabels;
import dev.tierlab.scenario.model.Texts;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * What was on screen: enough to bring the same view back.
 *
 * @param tab the tab's name in the address, such as {@code game}
 * @param parameters the rest of the address, such as {@code round} and {@code split}
 */
public record PinnedView(int version, String tab, Map<String, String> parameters) {
    static final int MAX_PARAMETERS = 30;
    static final int MAX_VALUE = 10_000;
    private static final Pattern SPLIT = Pattern.compile("[01](\\.\\d+)?(,[01](\\.\\d+)?){0,9}");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]{0,39}");
    private static final Pattern FIELD = Pattern.compile("\\w+(\\[\\d{1,7}])?[\\w.]*");

    public PinnedView {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** In words, such as "Game, round 3, version 2". Parameters without words of their own are left out. */
    public String describe() {
        List<String> parts = new ArrayList<>(
                List.of(tab.equals("cycle") ? "Network, the paper's simulation" : StringUtils.capitalize(tab)));
        parameter("round").ifPresent(round -> parts.add(round.equals("end") ? "last round" : "round " + round));
        parameter("moves").map(PinnedView::movesInWords).ifPresent(parts::add);
        parameter("maxRounds").ifPresent(limit -> parts.add("up to " + limit + " rounds"));
        parameter("split")
                .filter(SPLIT.asMatchPredicate())
                .ifPresent(split -> parts.add("split " + percentages(split)));
        parameter("assignment").ifPresent(tiers -> parts.add("equilibrium " + tiers));
        parameter("subscriber").ifPresent(subscriber -> parts.add("subscriber #" + subscriber));
        parameter("menu").ifPresent(menu -> parts.add(menuInWords(menu)));
        parameter("field").filter(FIELD.asMatchPredicate()).ifPresent(field -> parts.add(FieldLabels.of(field)));
        parts.add("version " + version);
        return parts.stream().map(part -> StringUtils.abbreviate(part, 60)).collect(Collectors.joining(", "));
    }

    /** Refuses what could not have come from an address of the dashboard, or is too large to keep. */
    void requireStorable() {
        requireName("tab", tab);
        if (parameters.size() > MAX_PARAMETERS) {
            throw new InvalidInputException(
                    "parameters", "there are " + parameters.size() + ", and the limit is " + MAX_PARAMETERS + ".");
        }
        parameters.forEach((name, value) -> {
            requireName("parameters", name);
            if (value == null) {
                throw new InvalidInputException("parameters." + name, "is null. Give it a value or leave it out.");
            }
            Texts.requireText("parameters." + name, value, MAX_VALUE);
        });
    }

    private Optional<String> parameter(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    private static String movesInWords(String moves) {
        int played = IspMoves.countIn(moves);
        return played == 0 ? "as the ISP" : "as the ISP after " + Formats.count(played, "round");
    }

    private static String menuInWords(String menu) {
        return switch (menu) {
            case "proposal" -> "the proposal";
            case "today" -> "today's menu";
            case "recommended", "advice" -> "the recommended menu";
            case "game" -> "the game's end state";
            default -> "a trial menu";
        };
    }

    private static String percentages(String split) {
        return Arrays.stream(split.split(",", -1))
                .map(share -> Formats.percent(Double.parseDouble(share)))
                .collect(Collectors.joining(" / "));
    }

    private static void requireName(String place, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    place, "a name must be a letter and up to 39 more letters, digits and . _ -");
        }
    }
}
