package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * The boxes to walk for every equilibrium at a split. A narrower box has fewer assignments that are no equilibrium, so
 * those that survive are halved further for as long as that saves more than it costs.
 */
public final class WalkPlan {
    /** Past this many undecided subscribers in a box no walk is tried. It also bounds the digits of a count. */
    public static final int MOST_UNDECIDED = 1_000;

    /** About what it costs to halve a box and size its halves. */
    private static final double WORTH_HALVING = 1e4;
    /** Equilibria estimated at so many times the budget are not a chance of the estimate. */
    private static final double HOPELESS = 16;

    /** Boxes that were sized too high get halved, so those that are left were on the whole sized too low. */
    private static final double UNDERESTIMATE = 1.5;

    private static final double LEAST_WORK_PER_PART = 1e5;
    private static final int PARTS_OF_ALL_WORK = 256;
    private static final int BRANCHES_PER_PART = 16;

    private final SplitGame game;
    private final PriorityQueue<Sized> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.saving));
    private long planningWork;
    private double usefulWork;

    /** @param saving the work that halving it might save */
    private record Sized(Bisection cut, WalkEstimate estimate, double saving) {
        double work() {
            return UNDERESTIMATE * estimate.work();
        }
    }

    /** A share of one box's walk, which one thread takes. */
    public static final class Task {
        private final SplitGame game;
        private final Box box;
        private final BoxWalk.Part part;
        private final double work;

        private Task(SplitGame game, Box box, BoxWalk.Part part, double work) {
            this.game = game;
            this.box = box;
            this.part = part;
            this.work = work;
        }

        /** As estimated. */
        public double work() {
            return work;
        }

        public BoxWalk start() {
            return new BoxWalk(game, box, part);
        }
    }

    private WalkPlan(SplitGame game) {
        this.game = game;
    }

    /** Empty if the walk is not expected to fit in a budget, or if planning cannot tell within a limit on its own work. */
    public static Optional<WalkPlan> of(
            SurvivingBoxes survivors, double budget, double planningLimit, Progress progress) {
        WalkPlan plan = new WalkPlan(survivors.game);
        List<Bisection> cuts = survivors.bisections();
        if (cuts.stream().anyMatch(cut -> cut.box().allowed.undecided() > MOST_UNDECIDED)) {
            return Optional.empty();
        }
        for (Bisection cut : cuts) {
            if (!plan.mayGoOn(budget, planningLimit, progress)) {
                return Optional.empty();
            }
            plan.add(cut);
        }
        Bisector bisector = new Bisector(survivors.game);
        Consumer<Bisection> add = plan::add;
        while (!plan.boxes.isEmpty()
                && plan.boxes.element().saving > WORTH_HALVING
                && plan.mayGoOn(budget, planningLimit - bisector.work(), progress)) {
            Sized widest = plan.boxes.remove();
            plan.usefulWork -= widest.estimate.usefulWork();
            bisector.halve(widest.cut, add);
        }
        return Optional.of(plan).filter(planned -> planned.work() <= budget);
    }

    /** As estimated. */
    public double work() {
        return boxes.stream().mapToDouble(Sized::work).sum();
    }

    /** They depend on the plan alone, so results that are merged in their order are the same on any number of threads. */
    public List<Task> tasks() {
        double workPerPart = Math.max(LEAST_WORK_PER_PART, work() / PARTS_OF_ALL_WORK);
        List<Task> tasks = new ArrayList<>();
        for (Sized box : boxes) {
            double work = box.work();
            int parts = (int) Math.ceil(work / workPerPart);
            int depth = parts == 1 ? 0 : box.estimate.depthWith(BRANCHES_PER_PART * parts);
            for (int number = 0; number < parts; number++) {
                tasks.add(new Task(game, box.cut.box(), new BoxWalk.Part(depth, number, parts), work / parts));
            }
        }
        return tasks;
    }

    private boolean mayGoOn(double budget, double planningLimit, Progress progress) {
        return usefulWork <= HOPELESS * budget && planningWork < planningLimit && !progress.isCancelled();
    }

    private void add(Bisection cut) {
        BoxAssignment probed = new BoxAssignment(game, cut.box());
        WalkEstimate estimate = new WalkEstimate(probed);
        planningWork += probed.work();
        usefulWork += estimate.usefulWork();
        double wasted = probed.hasUncertainMoves() ? estimate.work() - estimate.usefulWork() : 0;
        boxes.add(new Sized(cut, estimate, cut.width() == 0 ? 0 : wasted * Math.min(1, cut.width())));
    }
}
