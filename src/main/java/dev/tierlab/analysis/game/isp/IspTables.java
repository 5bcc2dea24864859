package dev.tierlab.analysis.game.isp;

import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.scenario.text.Formats;
import java.util.List;

/** The record of a person's rounds as the ISP. */
public final class IspTables {
    private IspTables() {}

    /** Each round beside the best move from the same position, and beside the rival's round of that number. */
    public static Table rounds(IspGame game, Rival rival) {
        List<Round> theirs = rival.firstRounds(game.rounds().size());
        List<String> headers = List.of(
                "Round",
                "Your split (%)",
                "Your regret",
                "Switches",
                "Best move (%)",
                "Best move's regret",
                "Your gap (%)",
                "Split of the " + rival.name() + " (%)",
                "Its regret",
                "Its switches");
        return Table.indexed("Your rounds", headers, game.rounds().size(), index -> {
            IspRound own = game.rounds().get(index);
            Round other = index < theirs.size() ? theirs.get(index) : null;
            double gap = own.gap().percentage();
            return Table.row(
                    index + 1,
                    shares(own.offer()),
                    own.offer().regret(),
                    own.answer().size(),
                    shares(own.best()),
                    own.best().regret(),
                    Double.isFinite(gap) ? Formats.rounded(gap, 2) : null,
                    other == null ? null : shares(new Offer(other.tiers(), other.regret())),
                    other == null ? null : other.regret(),
                    other == null ? null : other.switches().size());
        });
    }

    private static String shares(Offer offer) {
        return Shares.nearest(offer.split()).inWords();
    }
}
