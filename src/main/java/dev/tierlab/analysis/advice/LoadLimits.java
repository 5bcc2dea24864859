package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a menu's load is held to, in words: a monthly volume, a link, or both. */
public final class LoadLimits {
    private final MenuMarket market;
    private final PlanFormat format;

    /** Whether a menu keeps to one of the limits. */
    public record Standing(String words, boolean met) {}

    LoadLimits(MenuMarket market, PlanFormat format) {
        this.market = market;
        this.format = format;
    }

    /** What "fits" is said of: "the monthly volume", "the link", or both. */
    public String name() {
        return name(market.link() != null, market.limitsVolume());
    }

    /** The same for a scenario as it is saved. */
    public static String nameIn(Scenario scenario) {
        return name(scenario.link() != null, scenario.capacity() != null);
    }

    private static String name(boolean link, boolean volume) {
        return link ? (volume ? "the link and the monthly volume" : "the link") : "the monthly volume";
    }

    /** One for each limit, the link first. */
    public List<Standing> standings(MenuFigures menu) {
        List<Standing> standings = new ArrayList<>();
        if (market.link() != null) {
            standings.add(new Standing(holdsOnLink(menu) ? "Holds on the link" : "Over the link", holdsOnLink(menu)));
        }
        if (market.limitsVolume()) {
            standings.add(
                    new Standing(fitsVolume(menu) ? "Fits the monthly volume" : "Over capacity", fitsVolume(menu)));
        }
        return standings;
    }

    boolean fitsVolume(MenuFigures menu) {
        return market.fitsVolume(menu.load());
    }

    boolean holdsOnLink(MenuFigures menu) {
        return market.holdsOnLink(linkLoad(menu));
    }

    /** The limits that a menu breaks, by name. */
    String broken(MenuFigures menu) {
        return holdsOnLink(menu) ? "the monthly volume" : fitsVolume(menu) ? "the link" : name();
    }

    /** Whether a menu passes a limit by more than a share of it. */
    boolean isOverBy(MenuFigures menu, double share) {
        return !market.fitsVolume(menu.load() / (1 + share)) || !market.holdsOnLink(linkLoad(menu) / (1 + share));
    }

    /** Whether the link leaves a menu less room than the volume does. */
    boolean linkIsTighter(MenuFigures menu) {
        Link link = market.link();
        return link != null
                && (!market.limitsVolume() || linkLoad(menu) * market.market().capacity() >= menu.load() * link.rate());
    }

    /** "99.8% of capacity" or "99.8% of the link", whichever is the tighter. */
    String load(MenuFigures menu) {
        boolean ofLink = linkIsTighter(menu);
        return share(menu, ofLink) + (ofLink ? " of the link" : market.market().capacity() == 0 ? "" : " of capacity");
    }

    /** The figure alone, of the link or else of the capacity. Of a capacity of 0, it is the amount. */
    String share(MenuFigures menu, boolean ofLink) {
        double limit = ofLink
                ? Objects.requireNonNull(market.link()).rate()
                : market.market().capacity();
        if (limit == 0) {
            return format.units().data(menu.load());
        }
        // A recommended menu all but reaches its limit, and ">99.9%" would read as an overload.
        String share = Formats.percent(Math.rint(1000 * (ofLink ? linkLoad(menu) : menu.load()) / limit) / 1000);
        boolean met = ofLink ? holdsOnLink(menu) : fitsVolume(menu);
        return !met && share.equals("100%") ? "just over 100%" : share;
    }

    /** As the engine's rate; 0 with no link. */
    double linkLoad(MenuFigures menu) {
        return format.units().toEngineRate(Objects.requireNonNullElse(menu.linkLoad(), 0.0));
    }
}
