package dev.tierlab.cli;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.FormComparison;
import dev.tierlab.analysis.advice.FormTable;
import dev.tierlab.analysis.advice.GroupImpact;
import dev.tierlab.analysis.advice.MenuFigures;
import dev.tierlab.analysis.advice.MenuFigures.MenuTierFigures;
import dev.tierlab.analysis.advice.MenuImpact;
import dev.tierlab.analysis.advice.MenuImpact.MenuChange;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.advice.PriceCard;
import dev.tierlab.analysis.advice.Robustness;
import dev.tierlab.analysis.advice.Robustness.CapacityWorth;
import dev.tierlab.analysis.advice.Robustness.Check;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints advice for a person to read. */
final class AdviceText {
    private static final int FRONTIER_ROWS = 8;
    private static final String LEGEND = "(price: cap/speed)";

    private final Terminal terminal;
    private final PlanFormat format;
    private final Money money;

    private record FormLine(String label, MenuFigures menu, String gain) {}

    AdviceText(Terminal terminal, PlanFormat format, String currency) {
        this.terminal = terminal;
        this.format = format;
        this.money = new Money(currency);
    }

    void print(Advice advice) throws IOException {
        terminal.line(advice.sentence());
        printTiers("Today", advice.today());
        MenuImpact recommended = advice.recommendedImpact();
        if (recommended != null && !advice.keepToday()) {
            printImpact("Recommended", recommended);
        }
        MenuImpact proposal = advice.proposalImpact();
        if (proposal != null) {
            terminal.paragraph("Your proposal. " + proposal.sentence());
            printImpact("Proposal", proposal);
        }
        printFrontier(advice);
        for (Advice.Note note : advice.notes()) {
            terminal.paragraph(note.text());
        }
        terminal.paragraph(Advice.LEFT_OUT);
    }

    void print(Robustness robustness) throws IOException {
        terminal.line(robustness.sentence());
        if (robustness.menu() == null) {
            return;
        }
        terminal.line(robustness.growthSentence(Robustness.USUAL_MONTHLY_GROWTH));
        new TextTable<>(robustness.checks())
                .text("If", Check::label)
                .figure("Revenue", check -> money.amount(check.same().revenue()))
                .text("The menu", Check::finding)
                .text("Best menu then " + LEGEND, check -> brief(check.best()))
                .print(terminal);
        CapacityWorth worth = robustness.capacityWorth();
        if (worth != null) {
            terminal.paragraph(worth.sentence());
        }
    }

    void print(FormTable forms) throws IOException {
        FormComparison found = forms.comparison();
        terminal.line(found.sentence());
        List<FormLine> lines = new ArrayList<>(List.of(new FormLine("Today", found.today(), "–")));
        for (FormComparison.Row row : found.rows()) {
            MenuFigures menu = row.menu();
            if (menu != null) {
                lines.add(new FormLine(row.form().label(), menu, forms.worth(row)));
            }
        }
        new TextTable<>(lines)
                .text("Form", FormLine::label)
                .figure("Gain over today", FormLine::gain)
                .figure("Revenue", line -> money.amount(line.menu().revenue()))
                .figure("Load", line -> forms.load(line.menu()))
                .figure("Slowed", line -> forms.share(line.menu().slowed()))
                .figure("Leave", line -> forms.share(line.menu().left()))
                .print(terminal);
        for (FormComparison.Row row : found.rows()) {
            MenuFigures menu = row.menu();
            if (menu == null) {
                terminal.paragraph(row.form().label() + ": none qualifies.");
            } else {
                new TextTable<>(PriceCard.of(forms.study(), menu))
                        .text(row.form().label(), PriceCard::name)
                        .figure("Price", PriceCard::price)
                        .text("Policy", PriceCard::plan)
                        .print(terminal);
            }
        }
        for (String note : found.notes()) {
            terminal.paragraph(note);
        }
    }

    private void printTiers(String title, MenuFigures menu) throws IOException {
        TextTable<MenuTierFigures> table = new TextTable<>(menu.tiers())
                .text(title, MenuTierFigures::name)
                .figure("Price", tier -> money.amount(tier.price()));
        table = menu.tiers().stream().allMatch(tier -> tier.detailed() == null)
                ? table.plan(format, tier -> tier.plan(format.units()), tier -> Optional.empty())
                : table.text("Policy", tier -> format.policy(tier.policy(format.units())));
        table.count("Members", tier -> Math.round(tier.members()))
                .figure("Revenue", tier -> money.amount(tier.revenue()))
                .print(terminal);
    }

    private void printImpact(String title, MenuImpact impact) throws IOException {
        printTiers(title, impact.menu());
        new TextTable<>(impact.changes())
                .text("", MenuChange::label)
                .figure("Today", MenuChange::today)
                .figure(title, MenuChange::menu)
                .figure("", MenuChange::difference)
                .print(terminal);
        new TextTable<>(Stream.concat(impact.byTier().stream(), impact.byUsage().stream())
                        .toList())
                .text("By tier and usage", GroupImpact::label)
                .count("Subscribers", GroupImpact::subscribers)
                .count("Better off", GroupImpact::winners)
                .count("Worse off", GroupImpact::losers)
                .figure(
                        "Mean gain",
                        group -> Optional.ofNullable(group.meanGain())
                                .map(money::change)
                                .orElse("–"))
                .figure(
                        "Days slowed",
                        group -> days(group.meanDaysSlowedToday()) + " → " + days(group.meanDaysSlowed()))
                .print(terminal);
    }

    /** Evenly spaced menus of the frontier, with both ends. */
    private void printFrontier(Advice advice) throws IOException {
        List<MenuFigures> frontier = advice.frontier();
        int rows = Math.min(FRONTIER_ROWS, frontier.size());
        if (rows < 2) {
            return;
        }
        List<MenuFigures> shown = Stream.iterate(0, row -> row < rows, row -> row + 1)
                .map(row -> frontier.get(row * (frontier.size() - 1) / (rows - 1)))
                .toList();
        new TextTable<>(shown)
                .text(
                        "Other menus that fit the " + (advice.today().linkLoad() == null ? "volume " : "link ")
                                + LEGEND,
                        this::brief)
                .figure("Revenue", menu -> money.amount(menu.revenue()))
                .figure("Regret", menu -> Formats.number(menu.regret(), 4))
                .figure("Slowed", menu -> Formats.percent(menu.slowed() / advice.subscribers()))
                .figure("Leave", menu -> Formats.percent(menu.left() / advice.subscribers()))
                .print(terminal);
    }

    private String brief(@Nullable MenuFigures menu) {
        return menu == null
                ? "none qualifies"
                : menu.tiers().stream().map(this::brief).collect(Collectors.joining("  "));
    }

    private String brief(MenuTierFigures tier) {
        if (tier.detailed() != null) {
            return money.amount(tier.price()) + ": " + format.policy(tier.policy(format.units()));
        }
        Double threshold = tier.threshold();
        return money.amount(tier.price()) + ": "
                + (threshold == null
                        ? "unlimited"
                        : Formats.number(threshold, 6) + "/"
                                + format.figure(tier.plan(format.units()).rate(), 4));
    }

    private static String days(double days) {
        return Formats.number(Math.round(10 * days) / 10.0);
    }
}
