package org.lotwise.schedule.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * Raises the lower bound for as long as it is given work: first by the volume algorithm, then by branching on visits.
 * On few items a node is closed by the {@link JointProgram}, which also finds schedules. Not thread-safe, but for
 * {@link #bound()}.
 */
public final class BoundSearch {
    private static final int MOST_JOINT_ITEMS = 6;
    private static final long MOST_JOINT_PACKS = 5_000;
    private static final long MOST_STORED_DUALS = 20_000_000;
    private static final int MOST_ROOT_ITERATIONS = 1_500;
    private static final int SMALL_ROOT_ITERATIONS = 200;
    private static final List<Integer> BEAMS = List.of(20, 200, Integer.MAX_VALUE);
    private static final long ROOT_JOINT_WORK = 200_000_000;
    private static final long JOINT_WORK = 1_000_000;
    private static final int NODE_ITERATIONS = 25;
    private static final double FRACTIONAL = 0.05;

    /** Covers the rounding of sums, so that the bound is not above the optimum even in the last digits. */
    private static final double ROUNDING = 1e-11;

    private final JointProblem problem;
    private final Effort effort;
    private final ScheduleRelaxation relaxation;
    private final VolumeAlgorithm root;
    private final @Nullable JointProgram joint;
    private final Lattice lattice;
    private final double gap;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private long lastWork = Long.MAX_VALUE;
    private int rootIterations;
    private boolean branching;
    private double sharpened;
    private double closed = Double.POSITIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;
    private Optional<LotPlan> found = Optional.empty();
    private volatile double bound;

    /** Schedules still to be searched. The joint program has failed on them so many times. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Node(Fixings fixings, float[] duals, double bound, int failures) {}

    /** It stops at a relative gap. */
    public BoundSearch(JointProblem problem, Effort effort, Lattice lattice, double gap) {
        this.problem = problem;
        this.effort = effort;
        this.lattice = lattice;
        this.gap = gap;
        relaxation = new ScheduleRelaxation(problem, effort, 1);
        root = new VolumeAlgorithm(relaxation, new Fixings(problem), new float[relaxation.layout.size], lattice);
        boolean few = problem.items.size() <= MOST_JOINT_ITEMS
                && problem.items.stream()
                        .flatMap(item -> item.sources().stream())
                        .allMatch(source -> source.mostPacks <= MOST_JOINT_PACKS);
        joint = few ? new JointProgram(relaxation) : null;
        sharpened = problem.constant
                + problem.items.stream().mapToDouble(ItemProblem::leastCost).sum();
        publish();
    }

    /** Whether the multipliers alone can show that no schedule exists, within so much work. */
    public static boolean provesImpossible(JointProblem problem, Effort effort, Lattice lattice, long work) {
        if (problem.model.pricesShortages()) {
            return false;
        }
        ScheduleRelaxation rulesOnly = new ScheduleRelaxation(problem, effort, 0);
        VolumeAlgorithm ascent =
                new VolumeAlgorithm(rulesOnly, new Fixings(problem), new float[rulesOnly.layout.size], lattice);
        effort.allow(work);
        // Without costs every schedule is worth 0, so any bound clearly above that leaves none.
        for (int i = 0;
                i < MOST_ROOT_ITERATIONS && !effort.exhausted() && !ascent.settled() && ascent.bound() < 1e-6;
                i++) {
            ascent.iterate(1);
        }
        return ascent.bound() >= 1e-6;
    }

    /** No schedule costs less; infinite if there is none. */
    public double bound() {
        return bound;
    }

    /** Whether it can close the gap, given the work. */
    public boolean isExact() {
        return joint != null;
    }

    /** Whether the multipliers are as good as they will get without branching. */
    public boolean rootDone() {
        return branching;
    }

    /** Whether more work would change nothing. */
    public boolean finished() {
        return bound >= cutoff() || (branching && open.isEmpty());
    }

    /** The last schedule that it found by itself. */
    public Optional<LotPlan> found() {
        return found;
    }

    public VisitShares shares() {
        return root.shares();
    }

    /** The joint program overruns the work that it is given, since half of it proves nothing. It gives up at this total. */
    public void giveUpAt(long spent) {
        lastWork = spent;
    }

    /** Works on, given the cost of the best known schedule; infinite if there is none. */
    public void run(double incumbent, long work) {
        runRoot(incumbent, work);
        while (branching && !finished() && !effort.exhausted()) {
            process(open.remove());
            publish();
        }
    }

    /** Likewise, but without going on to branch. */
    public void runRoot(double incumbent, long work) {
        upper = Math.min(upper, incumbent);
        effort.allow(work);
        while (!branching && !finished() && !effort.exhausted()) {
            root.iterate(target(root.bound()));
            branching = root.settled()
                    || ++rootIterations >= (joint == null ? MOST_ROOT_ITERATIONS : SMALL_ROOT_ITERATIONS);
            if (branching) {
                leaveRoot();
            }
            publish();
        }
    }

    /** Evaluates the best multipliers once more on a finer lattice, which loses less. */
    public void sharpen(Lattice finer) {
        if (bound >= cutoff()) {
            return;
        }
        double value = relaxation.evaluate(root.best(), root.fixings, finer, new float[relaxation.layout.size]);
        sharpened = value > sharpened ? value : sharpened;
        publish();
    }

    private void publish() {
        double tree = !branching
                ? root.bound()
                : Math.min(
                        closed,
                        open.isEmpty()
                                ? Double.POSITIVE_INFINITY
                                : open.element().bound());
        double value = Math.min(upper, Math.max(tree, sharpened));
        bound = Double.isFinite(value) ? value - ROUNDING * Math.abs(value) : value;
    }

    private double cutoff() {
        return Double.isFinite(upper) ? upper - Math.max(gap * Math.abs(upper), 1e-9) : upper;
    }

    /** Nodes are closed a little inside the gap, so that rounding cannot leave it open. */
    private double pruningLevel() {
        return Double.isFinite(upper) ? (upper + cutoff()) / 2 : upper;
    }

    private double target(double from) {
        return Double.isFinite(upper) ? upper : from + 0.05 * Math.abs(from - problem.constant) + 1;
    }

    private void leaveRoot() {
        open.add(new Node(root.fixings, root.best(), root.bound(), 0));
        if (joint != null && root.bound() < pruningLevel()) {
            // A narrow beam finds a good schedule quickly, and that is what makes the full search small.
            for (int beam : BEAMS) {
                if (take(joint.search(
                        root.best(), root.fixings, lattice, pruningLevel(), affordable(ROOT_JOINT_WORK), beam))) {
                    closed = pruningLevel();
                    open.clear();
                    return;
                }
            }
        }
    }

    private void process(Node node) {
        VolumeAlgorithm ascent = new VolumeAlgorithm(relaxation, node.fixings(), node.duals(), lattice);
        for (int i = 0;
                i < NODE_ITERATIONS
                        && Math.max(node.bound(), ascent.bound()) < pruningLevel()
                        && !ascent.settled()
                        && !effort.interrupted();
                i++) {
            ascent.iterate(target(ascent.bound()));
        }
        double raised = Math.max(node.bound(), ascent.bound());
        if (raised >= pruningLevel()) {
            closed = Math.min(closed, raised);
            return;
        }
        if (effort.interrupted()) {
            open.add(node);
            return;
        }
        Fixings fixings = tightened(ascent);
        List<Fixings> parts = parts(ascent, fixings);
        if (joint != null) {
            long work = affordable(JOINT_WORK << Math.min(12, 2 * node.failures()));
            if (take(joint.search(ascent.best(), fixings, lattice, pruningLevel(), work, Integer.MAX_VALUE))) {
                closed = Math.min(closed, pruningLevel());
                return;
            }
        }
        boolean roomForMore = (open.size() + 2L) * (relaxation.layout.size + problem.visits()) < MOST_STORED_DUALS;
        if (!parts.isEmpty() && roomForMore) {
            parts.forEach(part -> open.add(new Node(part, ascent.best(), raised, 0)));
        } else if (joint != null && node.failures() < 8) {
            open.add(new Node(fixings, ascent.best(), raised, node.failures() + 1));
        } else {
            closed = Math.min(closed, raised);
        }
    }

    private long affordable(long work) {
        return Math.min(work, Math.max(0, lastWork - effort.spent()));
    }

    private boolean take(JointProgram.Outcome outcome) {
        outcome.found().ifPresent(lots -> {
            found = outcome.found();
            upper = outcome.cost();
        });
        return outcome.complete();
    }

    /** Bars each state of a visit that would by itself lift the bound to the pruning level. */
    private Fixings tightened(VolumeAlgorithm ascent) {
        relaxation.chooseVisits(ascent.best(), ascent.fixings);
        Fixings fixings = ascent.fixings;
        for (int visit = 0; visit < problem.visits(); visit++) {
            for (int state : states(visit, ascent.fixings)) {
                double raised = ascent.bound() + relaxation.reducedCost(visit, state, ascent.fixings);
                if (raised >= pruningLevel()) {
                    fixings = fixings.barringVisit(visit, state);
                    closed = Math.min(closed, raised);
                }
            }
        }
        return fixings;
    }

    /** Two parts, split on the visit or day that is furthest from being decided; none if all are about decided. */
    private List<Fixings> parts(VolumeAlgorithm ascent, Fixings fixings) {
        List<Fixings> parts = List.of();
        double most = 0;
        for (int visit = 0; visit < problem.visits(); visit++) {
            int[] left = states(visit, fixings);
            for (int i = 0; left.length > 1 && i < left.length; i++) {
                int state = left[i];
                double share = state == Fixings.CLOSED
                        ? 1 - ascent.open[visit]
                        : state == Fixings.FREE ? ascent.free[visit] : ascent.open[visit] - ascent.free[visit];
                double score = score(share, problem.termsOf(visit).fee() + problem.majorCost);
                if (score > most) {
                    most = score;
                    parts = List.of(fixings.barringVisit(visit, state), fixings.barringVisit(visit, ~state));
                }
            }
        }
        for (int day = 0; day < problem.days; day++) {
            double score = score(ascent.open[problem.visits() + day], problem.majorCost);
            if (score > most
                    && problem.majorCost > 0
                    && fixings.dayMayBe(day, Fixings.CLOSED)
                    && fixings.dayMayBe(day, Fixings.PAID)) {
                most = score;
                parts = List.of(fixings.barringDay(day, Fixings.CLOSED), fixings.barringDay(day, Fixings.PAID));
            }
        }
        return parts;
    }

    private static double score(double share, double cost) {
        double doubt = Math.min(share, 1 - share);
        return doubt < FRACTIONAL ? 0 : doubt * (1 + cost);
    }

    /** The states that a visit may still take; none for a supplier whose visits tie nothing together. */
    private int[] states(int visit, Fixings fixings) {
        SupplierTerms terms = problem.termsOf(visit);
        return IntStream.of(Fixings.CLOSED, Fixings.PAID, Fixings.FREE)
                .filter(state ->
                        terms.any() && (state != Fixings.FREE || terms.canBeFree()) && fixings.visitMayBe(visit, state))
                .toArray();
    }
}
