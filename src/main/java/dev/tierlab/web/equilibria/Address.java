package dev.tierlab.web.equilibria;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tab's parameters: split, assignment or row, subscriber, by, floor, step and axis. A bad one counts as absent. */
final class Address {
    /** The longest assignment that an address holds. A reload sends the address twice in one request header. */
    static final int MAX_DIGITS = 5_000;

    private final ViewState view;
    private final Market market;
    private final Split usualSplit;
    private final Runnable onChange;

    Address(Workspace workspace, Runnable onChange) {
        this.view = workspace.view();
        this.market = workspace.market();
        this.usualSplit =
                Objects.requireNonNullElse(workspace.scenario().game().split(), Split.even(market.tierCount()));
        this.onChange = onChange;
    }

    Split split() {
        return read("split", this::parseSplit, fault -> {}).orElse(usualSplit);
    }

    void setSplit(Split split) {
        set(view.current().with("split", split).with("row", null));
    }

    Optional<Assignment> assignment() {
        return read("assignment", this::parseAssignment, fault -> {});
    }

    /** The place in the list of the equilibrium to explain when the address has no assignment. */
    int row() {
        return Math.max(0, view.getInt("row", 0));
    }

    boolean holdsAssignments() {
        return market.size() <= MAX_DIGITS;
    }

    void setAssignment(Split split, @Nullable Assignment assignment) {
        set(view.current().with("split", split).with("assignment", assignment).with("row", null));
    }

    void setRow(int row) {
        set(view.current().with("assignment", null).with("row", row));
    }

    OptionalInt subscriber() {
        return IntStream.of(view.getInt("subscriber", -1))
                .filter(index -> index >= 0 && index < market.size())
                .findFirst();
    }

    void setSubscriber(@Nullable Integer subscriber) {
        set(view.current().with("subscriber", subscriber));
    }

    Criterion criterion() {
        return Arrays.stream(Criterion.values())
                .filter(each -> view.get("by").equals(Optional.of(Formats.slug(each))))
                .findFirst()
                .orElse(Criterion.WORST_CASE);
    }

    void setCriterion(Criterion criterion) {
        set(view.current().with("by", Formats.slug(criterion)));
    }

    /** The least revenue as a share of today's, or 0 for none. */
    double floor() {
        double share = view.getDouble("floor", 0);
        return Double.isFinite(share) ? Math.max(0, share) : 0;
    }

    void setFloor(double share) {
        set(view.current().with("floor", share > 0 ? Formats.exact(share) : null));
    }

    /** The grid's step, or 0 for the default. */
    double step() {
        return view.getDouble("step", 0);
    }

    void setStep(double step) {
        set(view.current().with("step", step == 0 ? null : Formats.exact(step)));
    }

    /** The tier whose share runs along the regret chart. */
    int axis() {
        return market.tierCount() == 2 ? 0 : Math.floorMod(view.getInt("axis", 0), market.tierCount());
    }

    void setAxis(int tier) {
        set(view.current().with("axis", tier));
    }

    List<String> faults() {
        List<String> faults = new ArrayList<>();
        read("split", this::parseSplit, faults::add);
        read("assignment", this::parseAssignment, faults::add);
        return faults;
    }

    void play(Split split, Assignment start) {
        view.show(view.current().onTab("game").with("start", start).with("split", split));
    }

    private Split parseSplit(String shares) {
        return Split.parse(shares).requireTiers(market.tierCount());
    }

    private Assignment parseAssignment(String digits) {
        return Assignment.parse(digits).requireFits(market);
    }

    private <T> Optional<T> read(String name, Function<String, T> parse, Consumer<String> onFault) {
        try {
            return view.get(name).map(parse);
        } catch (InvalidInputException fault) {
            onFault.accept(Problems.describe(fault));
            return Optional.empty();
        }
    }

    private void set(View changed) {
        view.set(changed);
        onChange.run();
    }
}
