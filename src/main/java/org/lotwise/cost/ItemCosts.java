package org.lotwise.cost;

import java.util.ArrayList;
import java.util.List;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Discount;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;

/** An item under a scenario, with its offers in the order of the instance's suppliers. */
public record ItemCosts(Item item, Trapezoid holdingCost, Trapezoid holdingRate, List<OfferCosts> offers) {
    public ItemCosts {
        offers = List.copyOf(offers);
    }

    static ItemCosts of(Item item, List<Offer> offers, Scenario scenario) {
        Trapezoid holdingCost = scenario.holding(item.holdingCost());
        Trapezoid holdingRate = scenario.holding(item.holdingRate());
        Defuzzifier crisp = scenario.defuzzifier();
        List<OfferCosts> costs = new ArrayList<>(offers.size());
        for (Offer offer : offers) {
            Trapezoid minor = scenario.minor(offer.minorCost());
            costs.add(new OfferCosts(
                    offer,
                    minor,
                    pieces(
                            offer,
                            item.demand(),
                            crisp.apply(minor),
                            crisp.apply(holdingCost),
                            crisp.apply(holdingRate))));
        }
        return new ItemCosts(item, holdingCost, holdingRate, costs);
    }

    /** An order for a cycle t has the volume volumePerYear·t. */
    public double volumePerYear() {
        return item.demand() * item.volume();
    }

    /** The shelf life in years; infinite if there is none. */
    public double longestCycle() {
        Double days = item.maxCycleDays();
        return days == null ? Double.POSITIVE_INFINITY : Days.toYears(days);
    }

    /**
     * An order of Q = D·t units costs V = F + p·Q, where F is what the units below the break cost beyond p (0 under an
     * all-units discount). The yearly cost (s + V)/t + h·Q/2 + r·V/2 then has the form a/t + b·t + c.
     */
    private static List<Piece> pieces(Offer offer, double demand, double minor, double holding, double rate) {
        List<PriceBreak> breaks = offer.prices();
        List<Piece> pieces = new ArrayList<>(breaks.size());
        double fixed = 0;
        for (int i = 0; i < breaks.size(); i++) {
            PriceBreak step = breaks.get(i);
            if (i > 0 && offer.discount() == Discount.INCREMENTAL) {
                fixed += (breaks.get(i - 1).price() - step.price()) * step.from();
            }
            double to = i + 1 < breaks.size() ? breaks.get(i + 1).from() / demand : Double.POSITIVE_INFINITY;
            double perYear = step.price() * demand;
            pieces.add(new Piece(
                    step,
                    step.from() / demand,
                    to,
                    minor + fixed,
                    (holding * demand + rate * perYear) / 2,
                    perYear + rate * fixed / 2,
                    fixed,
                    perYear));
        }
        return pieces;
    }
}
