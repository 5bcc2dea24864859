package dev.tierlab.web.gallery;

import dev.tierlab.web.gallery.GalleryCard.Link;
import java.util.List;

/** What the gallery shows. Figures are numbered as in "Bandwidth Allocation Games" (arXiv 2204.12588). */
public final class Gallery {
    private static final String PAPERS_PLAN = "view=simulation&plans=custom&cap=0.3&speed=0.1";

    public static final List<GalleryCard> MARKETS = List.of(
            market(
                    "Fixed broadband",
                    "A regional ISP",
                    "regional-isp",
                    "5,000 households on three tiers, with today's caps to set against a plan in steps of 50 GB."),
            market(
                    "Fixed broadband",
                    "A link that fills in the evening",
                    "busy-evenings",
                    "2,000 households on 5 Gbit/s. Today's caps leave the link over its rate in the busiest hours."),
            market(
                    "Satellite",
                    "One spot beam",
                    "satellite",
                    "2,000 terminals share a beam with room for 55% of their demand, so most are slowed."),
            market(
                    "Mobile",
                    "Streamers and downloaders",
                    "mobile",
                    "1,000 phones, 60% of them mostly video. A slowed video drops to the next codec down."));

    public static final List<GalleryCard> FIGURES = List.of(
            new GalleryCard(
                    "Figure 1",
                    "Demand before and after throttling",
                    "A cap of 3 and a speed of 1.9 trim the heavy end of 1,000 downloaders from about 2,800 to 2,700.",
                    new Link("Open the histogram", "downloaders", "plan", "cap=3&speed=1.9")),
            new GalleryCard(
                    "Figure 2",
                    "Cap against speed",
                    "A higher cap leaves room for less speed. More capacity moves the whole curve out.",
                    new Link("Open the frontiers", "downloaders", "plan", "")),
            new GalleryCard(
                    "Figure 3",
                    "Staggered billing cycles",
                    "Each subscriber is fast, slowed or idle. Among 1,000 with different start days, that evens out.",
                    new Link(
                            "Two subscribers",
                            "two-streamers",
                            "network",
                            PAPERS_PLAN + "&page=subscribers&subscriber=0&other=1"),
                    new Link("1,000 subscribers", "streamers-1000", "network", PAPERS_PLAN)),
            new GalleryCard(
                    "Figure 4",
                    "The daily pattern",
                    "Throttling lowers the load and keeps its shape, the more exactly the larger the market.",
                    new Link("100 streamers", "streamers-100", "network", PAPERS_PLAN + "&daily=1"),
                    new Link("10,000 streamers", "streamers-10000", "network", PAPERS_PLAN + "&daily=1"),
                    new Link("By market size", "streamers-10000", "network", PAPERS_PLAN + "&daily=1&page=size")),
            new GalleryCard(
                    "Figure 5",
                    "The streamers' saw-tooth",
                    "Regret falls as the cap rises, and jumps each time that the speed must drop a codec.",
                    new Link("Open the saw-tooth", "five-codecs", "plan", "view=frontier")),
            new GalleryCard(
                    "Figure 6",
                    "Kick-in and kick-out",
                    "The subscriber who wants 0.5 is slowed only while the cap is between 0.1 and 0.5.",
                    new Link("Open the kick points", "four-users", "plan", "view=frontier")),
            new GalleryCard(
                    "Figure 7",
                    "Regret for several exponents",
                    "With capacity at 80% of demand, every ρ = τ from 2 up has its least regret at the same cap.",
                    new Link("Open the regret curves", "downloaders-80", "plan", "view=exponents")),
            new GalleryCard(
                    "Figure 8",
                    "Four subscribers along the frontier",
                    "The heaviest always has both the most data and the most regret.",
                    new Link("Total regret", "four-users", "plan", "view=frontier"),
                    new Link("Each subscriber", "four-users", "plan", "view=subscribers")),
            new GalleryCard(
                    "Figure 9",
                    "An equilibrium with two tiers",
                    "The lightest subscriber has the cheap tier to itself, and nobody gains by moving.",
                    new Link(
                            "Open the equilibrium",
                            "four-users",
                            "equilibria",
                            "split=0.166666667,0.833333333&assignment=0111")),
            new GalleryCard(
                    "Figure 10",
                    "Every equilibrium at every split",
                    "Six equilibria at the even split, and three splits at which all of them are good.",
                    new Link("Open all splits", "four-users", "equilibria", "")),
            new GalleryCard(
                    "Figure 11",
                    "The game with three tiers",
                    "300 subscribers start in mixed tiers and end sorted by demand.",
                    new Link("The first round", "three-tiers", "game", "round=1&step=isp"),
                    new Link("The end", "three-tiers", "game", "round=end")),
            new GalleryCard(
                    "Beyond the paper",
                    "When the balanced plan is not the best",
                    "The paper sets the cap equal to the speed. Under severe scarcity another plan has less regret.",
                    new Link("Open the counterexample", "severe-scarcity", "plan", "view=frontier")));

    private Gallery() {}

    private static GalleryCard market(String label, String title, String example, String caption) {
        return new GalleryCard(
                label,
                title,
                caption,
                new Link("Advice", example, "advice", ""),
                new Link("Network", example, "network", ""),
                new Link("Plan", example, "plan", ""),
                new Link("Game", example, "game", ""));
    }
}
