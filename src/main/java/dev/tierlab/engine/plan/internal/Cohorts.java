package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A group in the form that the search needs: its cohorts, and the speeds at which streamers change codec. Immutable. */
public final class Cohorts {
    private static final double[] NO_CODECS = {};

    /** A speed that must stay under a codec stays this far under, relative, which a change of units cannot undo. */
    static final double CODEC_GAP = 1e-11;

    final Cohort[] all;
    public final Exponents exponents;

    /** Every member's codecs, ascending. */
    public final double[] codecs;

    final double totalDemand;

    /** 0 if there are no downloaders. */
    public final double heaviestDownloader;

    Cohorts(Cohort[] all, Exponents exponents, double[] codecs) {
        this.all = all;
        this.exponents = exponents;
        this.codecs = codecs;
        CompensatedSum sum = new CompensatedSum();
        double total = 0;
        double heaviest = 0;
        for (Cohort cohort : all) {
            total = sum.add(cohort.totalDemand());
            heaviest = cohort.kind().streams() ? heaviest : Math.max(heaviest, cohort.heaviest());
        }
        totalDemand = total;
        heaviestDownloader = heaviest;
    }

    public static Cohorts of(Group group, Exponents exponents) {
        Kinds kinds = new Kinds(group.population());
        List<Cohort.Builder> builders = new ArrayList<>();
        int expected = group.population().hasStreamers() ? 0 : group.size();
        for (int rank = 0; rank < group.size(); rank++) {
            if (group.demand(rank) > 0) {
                int kind = kinds.numberOf(group.member(rank));
                if (kind == builders.size()) {
                    builders.add(new Cohort.Builder(expected));
                }
                builders.get(kind).add(group.demand(rank));
            }
        }
        List<Cohort> cohorts = new ArrayList<>(builders.size());
        for (Cohort.Kind kind : kinds.met()) {
            Cohort cohort = builders.get(cohorts.size()).build(kind, exponents);
            cohorts.add(kind.streams() ? cohorts.size() : 0, cohort);
        }
        Cohort[] all = cohorts.toArray(new Cohort[0]);
        return new Cohorts(all, exponents, codecsOf(all));
    }

    public boolean fit(double capacity) {
        return Group.fits(totalDemand, capacity);
    }

    public boolean hasStreamers() {
        return codecs.length > 0;
    }

    /** The members' ladders, that of the lightest streamer first. */
    public Stream<CodecLadder> ladders() {
        return Arrays.stream(all)
                .map(cohort -> cohort.kind().ladder())
                .filter(Objects::nonNull)
                .distinct();
    }

    /** The step of the lowest codec above a speed; past the last step if there is none. */
    public int nextCodec(double rate) {
        return Bisection.first(0, codecs.length, step -> codecs[step] > rate);
    }

    /** Infinite past the last step. */
    public double codecAt(int step) {
        return step < codecs.length ? codecs[step] : Double.POSITIVE_INFINITY;
    }

    /** How far a speed can rise and still help a downloader, while it stays under the next codec. */
    public double fastestUseful(double rate, int nextCodec) {
        double codec = codecAt(nextCodec);
        // Under an exponent below 1, even that gap is real regret to a downloader whose demand is the codec.
        boolean gapHurts = exponents.speed() < 1 && hasDownloaderNear(codec);
        double under = gapHurts ? Math.nextDown(codec) : codec * (1 - CODEC_GAP);
        return Math.max(rate, Math.min(heaviestDownloader, under));
    }

    private boolean hasDownloaderNear(double codec) {
        for (Cohort cohort : all) {
            if (!cohort.kind().streams()
                    && !Double.isNaN(cohort.nearest(codec, codec * (1 - CODEC_GAP), codec * 1.001))) {
                return true;
            }
        }
        return false;
    }

    /** With one more member as a cohort of its own, which leaves the others' sums as they are. */
    public Cohorts withGuest(Cohort.Kind kind, double demand) {
        Cohort[] more = Arrays.copyOf(all, all.length + 1);
        more[all.length] = Cohort.single(kind, exponents, demand);
        return new Cohorts(more, exponents, indexOf(kind) < 0 ? codecsOf(more) : codecs);
    }

    /** With one member more or less, in O(size of its cohort). */
    public Cohorts changed(Cohort.Kind kind, double demand, int change) {
        int index = indexOf(kind);
        if (index < 0 && change < 0) {
            throw new IllegalArgumentException("No member is of the kind " + kind + ".");
        }
        if (index < 0) {
            return withGuest(kind, demand);
        }
        Cohort[] next = all.clone();
        next[index] = all[index].changed(demand, change);
        if (!next[index].isEmpty()) {
            return new Cohorts(next, exponents, codecs);
        }
        Cohort[] left = Arrays.stream(next).filter(cohort -> !cohort.isEmpty()).toArray(Cohort[]::new);
        return new Cohorts(left, exponents, codecsOf(left));
    }

    private int indexOf(Cohort.Kind kind) {
        for (int index = 0; index < all.length; index++) {
            if (all[index].kind().equals(kind)) {
                return index;
            }
        }
        return -1;
    }

    static double[] codecsOf(Cohort[] cohorts) {
        Set<CodecLadder> ladders = new HashSet<>();
        for (Cohort cohort : cohorts) {
            CodecLadder ladder = cohort.kind().ladder();
            if (ladder != null) {
                ladders.add(ladder);
            }
        }
        if (ladders.size() < 2) {
            return ladders.isEmpty() ? NO_CODECS : ladders.iterator().next().toArray();
        }
        return ladders.stream()
                .flatMapToDouble(ladder -> Arrays.stream(ladder.toArray()))
                .sorted()
                .distinct()
                .toArray();
    }
}
