package dev.tierlab.analysis.game.isp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Split;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IspMovesTest {
    @Test
    void areWrittenAsTheyAreRead() {
        String text = "20-40-40_bestx3_21.5-78.5-0x2_same";
        IspMoves moves = IspMoves.parse(text, 3);

        assertThat(moves.list()).hasSize(7).startsWith(new Shares(List.of(200, 400, 400)), IspMove.BEST);
        assertThat(((Shares) moves.list().get(5)).split()).isEqualTo(Split.of(0.215, 0.785, 0));
        assertThat(moves).hasToString(text);
        assertThat(IspMoves.countIn(text)).isEqualTo(7);
        assertThat(IspMoves.parse("best_best_50.0-50", 2)).hasToString("bestx2_50-50");
        assertThat(IspMoves.parse("", 3)).isEqualTo(IspMoves.parse("none", 3)).hasToString("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            best_40-60          | moves, round 2: must have one share for each of this scenario's 3 tiers, but has 2.
            bestx4_30-30-30.5   | moves, round 5: the shares must add up to 100, but add up to 90.5.
            0.2,0.4,0.4         | moves, round 1: "0.2,0.4,0.4" is not a split. Write each tier's percentage, with one decimal at most, as in 33.4-33.3-33.3.
            33.33-33.33-33.34   | moves, round 1: "33.33-33.33-33.34" is not a split.
            best_               | moves, round 2: "" is not a split.
            20-40-              | moves, round 1: "20-40-" is not a split.
            -10-60-50           | moves, round 1: "-10-60-50" is not a split.
            same_best           | moves, round 1: there is no earlier split for "same" to keep.
            bestx0              | moves, round 1: "bestx0" is not a split.
            bestx200_best       | moves: there are more than 200, which is the limit.
            bestx999999         | moves: there are more than 200, which is the limit.
            """)
    void aFaultNamesItsRoundAndCause(String text, String message) {
        assertThatThrownBy(() -> IspMoves.parse(text, 3))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void theLongestGameFitsTheTenThousandCharactersOfAPin() {
        String wide = "10.1-10.1-10.1-10.1-10.1-10.1-10.1-10.1-";
        String text = (wide + "10.1-9.1_" + wide + "9.1-10.1_").repeat(IspMoves.MOST / 2);
        IspMoves moves = IspMoves.parse(text.substring(0, text.length() - 1), 10);

        assertThat(moves.isFull()).isTrue();
        assertThat(moves.toString()).hasSizeBetween(9_000, 10_000);
    }

    @Test
    void aRoundedSplitIsWithinAThousandthAndLeavesEmptyTiersEmpty() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] weights = IntStream.range(0, 2 + trial % 9)
                    .mapToDouble(tier -> tier > 0 && random.nextInt(4) == 0 ? 0 : random.nextDouble())
                    .toArray();
            double sum = Arrays.stream(weights).sum();
            Split split =
                    Split.of(Arrays.stream(weights).map(weight -> weight / sum).toArray());
            Shares rounded = Shares.nearest(split);

            for (int tier = 0; tier < weights.length; tier++) {
                assertThat(Math.abs(rounded.split().share(tier) - split.share(tier)))
                        .isLessThanOrEqualTo(weights[tier] == 0 ? 0 : 0.001);
            }
            assertThat(Shares.nearest(rounded.split())).isEqualTo(rounded);
        }
    }
}
