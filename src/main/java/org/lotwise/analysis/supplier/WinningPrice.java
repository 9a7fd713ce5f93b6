package org.lotwise.analysis.supplier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.lotwise.analysis.LineReasons;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.OfferCosts;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.Pricing;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * The price at which the next best supplier would win an item, with all its breaks for that item moved alike.
 *
 * @param line the rival's line at its present prices, in the quantity that would win
 * @param factor what those prices must be multiplied by; 0 or less if no price would do
 * @param highest whether no higher price would win; otherwise the rest of the plan was not free to change
 */
public record WinningPrice(PricedLine line, double factor, boolean highest) {
    private static final double SECONDS_FOR_A_SOLVE = 1;
    private static final int MOST_ROUNDS = 12;

    /** Empty if no other supplier can deliver the item within the terms. */
    public static Optional<WinningPrice> of(SolveResult result, int position, SolveMonitor monitor) {
        LineReasons reasons = new LineReasons(result.model(), result.plan());
        return reasons.nextBest(position).map(rival -> {
            WinningPrice local = new WinningPrice(
                    rival, 1 - reasons.extraCost(position, rival) / pricedPart(result.model(), position, rival), false);
            return result.proven() && result.seconds() <= SECONDS_FOR_A_SOLVE
                    ? local.replanned(result, position, monitor)
                    : local;
        });
    }

    public String sentence() {
        String rival = line.offer().supplier();
        if (factor <= 0) {
            return Texts.get(highest ? "whatIf.neverWins" : "whatIf.neverWinsAsPlanned", rival);
        }
        if (factor > 1 - 1e-6) {
            return Texts.get("whatIf.winsNow", rival);
        }
        // Rounded down, so that the price that is named does win.
        double price = BigDecimal.valueOf(line.unitPrice() * factor)
                .round(new MathContext(4, RoundingMode.DOWN))
                .doubleValue();
        return Texts.get(
                highest ? "whatIf.wins" : "whatIf.winsAsPlanned",
                rival,
                Numbers.price(price),
                Numbers.rounded(line.quantity(), 1),
                Numbers.significant(100 * (1 - factor), 3),
                Numbers.price(line.unitPrice()));
    }

    /**
     * Finds the highest winning factor with the whole plan free to change, by Dinkelbach's method: solve with the item
     * pinned to the rival, move the factor to where that plan costs the same as the present one, and repeat. The least
     * cost is concave in the factor, so no step passes the answer.
     */
    private WinningPrice replanned(SolveResult result, int position, SolveMonitor monitor) {
        WinningPrice best = this;
        double tried = Math.max(0, factor);
        for (int round = 0; round < MOST_ROUNDS && !monitor.cancelled(); round++) {
            SolveResult pinned;
            try {
                pinned = SolverOptions.DEFAULT
                        .withTimeLimitSeconds(3 * SECONDS_FOR_A_SOLVE)
                        .solver()
                        .solve(atRival(result.model(), Math.max(1e-9, tried)), monitor);
            } catch (InputException | NoPlanException e) {
                return best; // A budget can rule out the dearer price; the one before it holds.
            }
            PricedLine found = pinned.plan().lines().get(position);
            double excess = pinned.plan().totalCost() - result.plan().totalCost();
            if (!pinned.proven()) {
                return best;
            }
            if (excess > Numbers.HALF_A_CENT) {
                return tried == 0 ? new WinningPrice(line, 0, true) : best;
            }
            ItemCosts item = result.model().items().get(position);
            OfferCosts offer = item.offers().stream()
                    .filter(its -> its.offer().equals(line.offer()))
                    .findFirst()
                    .orElseThrow();
            PricedLine listed = Pricing.line(result.model(), item, offer, 1, found.cycle());
            best = new WinningPrice(listed, tried, excess > -Numbers.HALF_A_CENT / 10);
            if (best.highest) {
                return best;
            }
            tried -= excess / pricedPart(result.model(), position, listed);
        }
        return best;
    }

    private CostModel atRival(CostModel model, double times) {
        Instance instance = model.instance();
        Offer cheaper = line.offer().toBuilder()
                .prices(line.offer().prices().stream()
                        .map(each -> new PriceBreak(each.from(), each.price() * times))
                        .toList())
                .build();
        return CostModel.of(
                instance.toBuilder()
                        .items(instance.items().stream()
                                .map(item -> item.name().equals(cheaper.item())
                                        ? item.toBuilder()
                                                .supplier(cheaper.supplier())
                                                .build()
                                        : item)
                                .toList())
                        .offers(instance.offers().stream()
                                .map(offer -> offer.equals(line.offer()) ? cheaper : offer)
                                .toList())
                        .build(),
                model.scenario());
    }

    /** The part of a line's yearly cost that moves with its price. */
    private static double pricedPart(CostModel model, int position, PricedLine line) {
        return line.costs().purchase()
                + model.scenario()
                                .defuzzifier()
                                .apply(model.items().get(position).holdingRate())
                        * line.spend()
                        / 2;
    }
}
