package org.lotwise.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.Source;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/** The rules of dated orders as a MIP for SCIP: a binary and a count of packs for each price tier on each day. */
final class ScheduleMip {
    /** The leftover's parabola is replaced by its chords between so many neighbouring amounts. */
    private static final int CHORDS = 200;

    private final JointProblem problem;
    private final MPSolver mip = MPSolver.createSolver("SCIP");
    private final Map<Integer, Day> days = new HashMap<>();
    private final Map<Integer, Visit> visits = new HashMap<>();
    private final List<List<Choice>> choices = new ArrayList<>();

    /** The replayed cost of its best schedule, infinite if it has none, and its bound. */
    record Outcome(double cost, double bound, boolean proven, double seconds) {}

    private record Day(MPVariable open, MPConstraint capacity, MPConstraint budget) {}

    private record Visit(MPVariable open, MPConstraint minimum, MPConstraint free) {}

    private record Choice(int stage, Source source, MPVariable packs) {}

    private ScheduleMip(ScheduleModel model) {
        problem = new JointProblem(model, () -> {});
        mip.objective().setOffset(problem.constant);
        problem.items.forEach(this::addItem);
    }

    /** The time to build the model is not counted. */
    static Outcome solve(ScheduleModel model, double seconds) {
        com.google.ortools.Loader.loadNativeLibraries();
        return new ScheduleMip(model).run(seconds);
    }

    private Outcome run(double seconds) {
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-6);
        mip.setTimeLimit((long) (1000 * seconds));
        long started = System.nanoTime();
        MPSolver.ResultStatus status = mip.solve(parameters);
        double took = (System.nanoTime() - started) / 1e9;
        Outcome outcome = new Outcome(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false, took);
        if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
            List<List<Lot>> lots = choices.stream()
                    .map(its -> its.stream()
                            .map(choice ->
                                    new Lot(choice.stage, choice.source, Math.round(choice.packs.solutionValue())))
                            .filter(lot -> lot.packs() > 0)
                            .toList())
                    .toList();
            PricedSchedule schedule = Replay.of(problem.model, problem.lines(lots));
            outcome = new Outcome(
                    schedule.feasible() ? schedule.totalCost() : Double.POSITIVE_INFINITY,
                    mip.objective().bestBound(),
                    status == MPSolver.ResultStatus.OPTIMAL,
                    took);
        }
        mip.delete();
        return outcome;
    }

    private void addItem(ItemProblem item) {
        List<Choice> its = new ArrayList<>();
        choices.add(its);
        MPVariable before = mip.makeNumVar(0, 0, "");
        for (int stage = 0; stage < item.stages(); stage++) {
            MPVariable received = mip.makeNumVar(item.need(stage), Double.POSITIVE_INFINITY, "");
            MPConstraint balance = constraint(0, 0, received, -1);
            balance.setCoefficient(before, 1);
            MPConstraint oneLine = constraint(Double.NEGATIVE_INFINITY, 0, day(item.day(stage)).open, -1);
            // With a shelf life, no more than the highest ceiling can ever have been received.
            double highest = Math.max(
                    0,
                    IntStream.rangeClosed(0, stage)
                            .mapToDouble(item::ceiling)
                            .max()
                            .orElseThrow());
            MPConstraint shelfLife = constraint(Double.NEGATIVE_INFINITY, highest, received, 1);
            for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                Source source = item.sourceAt(slot);
                MPConstraint needsVisit =
                        constraint(Double.NEGATIVE_INFINITY, 0, visit(source.supplier, item.day(stage)).open, -1);
                for (int tier = 0; tier < source.tiers(); tier++) {
                    MPVariable taken = mip.makeBoolVar("");
                    MPVariable packs = addTier(item, stage, source, tier, taken);
                    its.add(new Choice(stage, source, packs));
                    balance.setCoefficient(packs, source.pack);
                    oneLine.setCoefficient(taken, 1);
                    needsVisit.setCoefficient(taken, 1);
                    shelfLife.setCoefficient(taken, Double.isFinite(highest) ? highest - item.ceiling(stage) : 0);
                }
            }
            before = received;
        }
        addEndCost(item, before);
    }

    private MPVariable addTier(ItemProblem item, int stage, Source source, int tier, MPVariable taken) {
        MPVariable packs = mip.makeIntVar(0, (double) source.last(tier), "");
        constraint(0, Double.POSITIVE_INFINITY, packs, 1).setCoefficient(taken, (double) -source.first(tier));
        constraint(Double.NEGATIVE_INFINITY, 0, packs, 1).setCoefficient(taken, (double) -source.last(tier));
        mip.objective().setCoefficient(taken, source.minorCost + source.fixed(tier));
        mip.objective().setCoefficient(packs, (source.price(tier) + item.carrying(stage)) * source.pack);
        Day day = day(item.day(stage));
        Visit visit = visit(source.supplier, item.day(stage));
        day.capacity.setCoefficient(packs, source.pack * item.volume);
        for (MPConstraint goods : List.of(day.budget, visit.minimum, visit.free)) {
            goods.setCoefficient(taken, source.fixed(tier));
            goods.setCoefficient(packs, source.price(tier) * source.pack);
        }
        return packs;
    }

    private void addEndCost(ItemProblem item, MPVariable received) {
        MPVariable cost = mip.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        mip.objective().setCoefficient(cost, 1);
        double step = new Lattice(CHORDS, 0).step(item, Lattice.exact(item)) / 1000.0;
        for (int chord = 0; chord < CHORDS; chord++) {
            double from = step * (Math.floor(item.totalNeed() / step) + chord);
            double slope = (item.endCost(from + step) - item.endCost(from)) / step;
            constraint(item.endCost(from) - slope * from, Double.POSITIVE_INFINITY, cost, 1)
                    .setCoefficient(received, -slope);
        }
    }

    private Day day(int day) {
        return days.computeIfAbsent(day, absent -> {
            MPVariable open = mip.makeBoolVar("");
            mip.objective().setCoefficient(open, problem.majorCost);
            return new Day(open, limit(open, problem.room(day)), limit(open, problem.budget));
        });
    }

    private Visit visit(int supplier, int day) {
        return visits.computeIfAbsent(problem.visit(supplier, day), absent -> {
            SupplierTerms terms = problem.terms.get(supplier);
            MPVariable open = mip.makeBoolVar("");
            MPVariable free = mip.makeIntVar(0, terms.canBeFree() ? 1 : 0, "");
            mip.objective().setCoefficient(open, terms.fee());
            mip.objective().setCoefficient(free, -terms.fee());
            constraint(0, 1, open, 1).setCoefficient(free, -1);
            return new Visit(
                    open,
                    constraint(0, Double.POSITIVE_INFINITY, open, -terms.minimum()),
                    constraint(0, Double.POSITIVE_INFINITY, free, terms.canBeFree() ? -terms.freeFrom() : 0));
        });
    }

    private MPConstraint limit(MPVariable open, double most) {
        return Double.isFinite(most) ? constraint(Double.NEGATIVE_INFINITY, 0, open, -most) : mip.makeConstraint();
    }

    private MPConstraint constraint(double low, double high, MPVariable variable, double coefficient) {
        MPConstraint constraint = mip.makeConstraint(low, high);
        constraint.setCoefficient(variable, coefficient);
        return constraint;
    }
}
