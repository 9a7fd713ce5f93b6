package org.lotwise.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.Selection;
import org.lotwise.cost.Tolerance;

/** The model at one base cycle as a MIP: a binary for each supplier and multiplier that no other beats. */
final class CycleMip {
    private final CostModel model;
    private final double cycle;

    private record Choice(int offer, long multiplier, double cost, double volume, double spend) {}

    CycleMip(CostModel model, double cycle) {
        this.model = model;
        this.cycle = cycle;
    }

    /** The best plan that SCIP finds in the time, if it is cheaper than the cost to beat. */
    Optional<Selection> solve(double gap, double toBeat, long milliseconds) {
        List<List<Choice>> choices = model.items().stream().map(this::choices).toList();
        MPSolver mip = MPSolver.createSolver("SCIP");
        MPConstraint capacity = mip.makeConstraint(0, model.capacity());
        MPConstraint budget = mip.makeConstraint(0, model.budget());
        // Each item's least cost is taken out as a constant, which keeps the coefficients small.
        double constant = model.majorCost() / cycle;
        MPConstraint cheaper = mip.makeConstraint();
        List<List<MPVariable>> taken = new ArrayList<>();
        for (List<Choice> item : choices) {
            double least = item.stream().mapToDouble(Choice::cost).min().orElse(0);
            constant += least;
            MPConstraint one = mip.makeConstraint(1, 1);
            List<MPVariable> variables = new ArrayList<>();
            for (Choice choice : item) {
                MPVariable variable = mip.makeBoolVar("");
                one.setCoefficient(variable, 1);
                capacity.setCoefficient(variable, choice.volume());
                budget.setCoefficient(variable, choice.spend());
                cheaper.setCoefficient(variable, choice.cost() - least);
                mip.objective().setCoefficient(variable, choice.cost() - least);
                variables.add(variable);
            }
            taken.add(variables);
        }
        cheaper.setUb(toBeat * (1 - gap) - constant);
        mip.objective().setOffset(constant);
        mip.setTimeLimit(milliseconds);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        MPSolver.ResultStatus status = mip.solve(parameters);
        boolean found = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        Optional<Selection> selection = found ? Optional.of(selection(choices, taken)) : Optional.empty();
        mip.delete();
        return selection;
    }

    private static Selection selection(List<List<Choice>> choices, List<List<MPVariable>> taken) {
        int[] offers = new int[choices.size()];
        long[] multipliers = new long[choices.size()];
        for (int item = 0; item < offers.length; item++) {
            for (int i = 0; i < choices.get(item).size(); i++) {
                if (taken.get(item).get(i).solutionValue() > 0.5) {
                    offers[item] = choices.get(item).get(i).offer();
                    multipliers[item] = choices.get(item).get(i).multiplier();
                }
            }
        }
        return new Selection(offers, multipliers);
    }

    private List<Choice> choices(ItemCosts item) {
        List<Choice> all = new ArrayList<>();
        for (int offer = 0; offer < item.offers().size(); offer++) {
            for (Piece piece : item.offers().get(offer).pieces()) {
                long first = Math.max(1, (long) Math.ceil(Tolerance.lowest(piece.from()) / cycle));
                long last = Math.max(first, (long) Math.ceil(Math.sqrt(piece.a() / piece.b()) / cycle));
                for (long k = first; k <= last && k * cycle <= Tolerance.below(piece.to()); k++) {
                    double time = k * cycle;
                    double volume = Double.isFinite(model.capacity()) ? item.volumePerYear() * time : 0;
                    double spend = Double.isFinite(model.budget()) ? piece.spend(time) : 0;
                    all.add(new Choice(offer, k, piece.cost(time), volume, spend));
                }
            }
        }
        all.sort(Comparator.comparingDouble(Choice::cost));
        List<Choice> unbeaten = new ArrayList<>();
        for (Choice choice : all) {
            if (unbeaten.stream()
                    .noneMatch(other -> other.volume() <= choice.volume() && other.spend() <= choice.spend())) {
                unbeaten.add(choice);
            }
        }
        return unbeaten;
    }
}
