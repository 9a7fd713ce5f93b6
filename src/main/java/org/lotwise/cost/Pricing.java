package org.lotwise.cost;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.InputException;
import org.lotwise.model.Plan;
import org.lotwise.text.Texts;

/**
 * Prices plans: S/T + Σ fee/(g·T) + Σ s/t + Σ (h·Q + r·V)/2 + Σ V/t a year, where an item is ordered every t = k·T, Q = D·t units at a
 * time, and those units cost V. A plan that breaks a term is priced all the same, and lists its violations.
 */
public final class Pricing {
    private Pricing() {}

    /**
     * Prices a plan at its own base cycle or, if it has none, at T*.
     *
     * @throws InputException if its lines do not fit the model
     */
    public static PricedPlan of(CostModel model, Plan plan) {
        Selection selection = Selection.of(model, plan);
        Double cycle = plan.baseCycle();
        return cycle == null ? atBestCycle(model, selection) : at(model, selection, cycle);
    }

    /**
     * Prices a selection at T*. If no T is allowed, the result is infeasible and says why.
     *
     * @throws InputException if no T is cheapest
     */
    public static PricedPlan atBestCycle(CostModel model, Selection selection) {
        CycleSearch search = new CycleSearch(model);
        search.search(selection);
        if (search.cycle() == 0) {
            throw new InputException(Texts.get("cost.noBestCycle"));
        }
        return at(model, selection, search.cycle());
    }

    /** Prices a selection at a base cycle, in years. */
    public static PricedPlan at(CostModel model, Selection selection, double baseCycle) {
        List<PricedLine> lines = new ArrayList<>(selection.size());
        double fees = model.fees().perCycle(selection);
        CostBreakdown costs = new CostBreakdown(model.majorCost() / baseCycle, 0, 0, 0, fees / baseCycle);
        Trapezoid major = model.scenario().major(model.instance());
        Trapezoid fuzzy = (major.isCrisp() ? Trapezoid.crisp(costs.major()) : major.times(1 / baseCycle))
                .plus(Trapezoid.crisp(costs.fees()));
        double a = model.majorCost() + fees;
        double b = 0;
        double volumePerYear = 0;
        for (int i = 0; i < selection.size(); i++) {
            ItemCosts item = model.items().get(i);
            long multiplier = selection.multiplier(i);
            PricedLine line = line(model, item, item.offers().get(selection.offer(i)), multiplier, baseCycle);
            lines.add(line);
            costs = costs.plus(line.costs());
            fuzzy = fuzzy.plus(line.fuzzyCost());
            a += line.piece().a() / multiplier;
            b += line.piece().b() * multiplier;
            volumePerYear += item.volumePerYear() * multiplier;
        }
        return new PricedPlan(
                selection,
                baseCycle,
                finite(Math.sqrt(Math.max(0, a) / b)),
                finite(model.capacity() / volumePerYear),
                costs,
                fuzzy,
                lines,
                violations(model, lines, baseCycle));
    }

    /** Prices one item that is ordered in every multiplier-th base cycle. */
    public static PricedLine line(
            CostModel model, ItemCosts item, OfferCosts offer, long multiplier, double baseCycle) {
        double cycle = multiplier * baseCycle;
        Piece piece = offer.pieceAt(cycle);
        double spend = Math.max(0, piece.spend(cycle));
        Trapezoid minor = offer.minorCost().times(1 / cycle);
        Trapezoid holding = item.holdingCost()
                .times(item.item().demand() * cycle / 2)
                .plus(item.holdingRate().times(spend / 2));
        double purchase = piece.spendPerYear() + piece.spendFixed() / cycle;
        Defuzzifier crisp = model.scenario().defuzzifier();
        return new PricedLine(
                item.item(),
                offer.offer(),
                multiplier,
                cycle,
                piece,
                new CostBreakdown(0, crisp.apply(minor), crisp.apply(holding), purchase),
                minor.plus(holding).plus(Trapezoid.crisp(purchase)));
    }

    /** The terms that lines break if they all meet in one order. */
    @Internal
    public static List<Violation> violations(CostModel model, List<PricedLine> lines, double baseCycle) {
        List<Violation> found = new ArrayList<>();
        double volume = 0;
        double spend = 0;
        for (PricedLine line : lines) {
            volume += line.volume();
            spend += line.spend();
            if (!Tolerance.reaches(line.quantity(), line.offer().minimumOrder())) {
                found.add(new Violation(
                        Violation.Term.MINIMUM_ORDER,
                        line.item().name(),
                        line.quantity(),
                        line.offer().minimumOrder()));
            }
            Double shelfLife = line.item().maxCycleDays();
            if (shelfLife != null && !Tolerance.within(Days.of(line.cycle()), shelfLife)) {
                found.add(
                        new Violation(Violation.Term.SHELF_LIFE, line.item().name(), Days.of(line.cycle()), shelfLife));
            }
        }
        if (!Tolerance.within(volume, model.capacity())) {
            found.add(new Violation(Violation.Term.CAPACITY, "", volume, model.capacity()));
        }
        if (!Tolerance.within(spend, model.budget())) {
            found.add(new Violation(Violation.Term.BUDGET, "", spend, model.budget()));
        }
        double steps = baseCycle / model.cycleStep();
        if (model.cycleStep() > 0 && Math.abs(steps - Math.rint(steps)) > Tolerance.RELATIVE * steps) {
            found.add(new Violation(Violation.Term.CYCLE_STEP, "", Days.of(baseCycle), Days.of(model.cycleStep())));
        }
        return found;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }
}
