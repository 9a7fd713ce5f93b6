package org.lotwise.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.OfferCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Offer;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Explains the lines of a plan. An alternative keeps the base cycle and all other lines as they are. */
public final class LineReasons {

    private static final int MOST_DIVISORS = 400;

    private final CostModel model;
    private final PricedPlan plan;
    private final double volume;
    private final double spend;
    private final long[] frequencies;

    public LineReasons(CostModel model, PricedPlan plan) {
        this.model = model;
        this.plan = plan;
        volume = plan.volume();
        spend = plan.spend();
        frequencies = model.fees().frequencies(plan.selection());
    }

    /** The cheapest way to buy a line's item from another supplier within all the terms. */
    public Optional<PricedLine> nextBest(int line) {
        ItemCosts item = model.items().get(line);
        PricedLine chosen = plan.lines().get(line);
        return item.offers().stream()
                .filter(offer -> !offer.offer().equals(chosen.offer()))
                .flatMap(offer -> offer.pieces().stream()
                        .flatMap(piece -> withFee(line, offer, promisingMultipliers(item, chosen, piece))
                                .mapToObj(k -> Pricing.line(model, item, offer, k, plan.baseCycle()))))
                .filter(other -> obstacle(chosen, other).isEmpty())
                .min(Comparator.comparingDouble(other -> extraCost(line, other)));
    }

    /** Why this supplier: the next best, and what it would cost. */
    public String supplier(int line) {
        PricedLine chosen = plan.lines().get(line);
        if (model.items().get(line).offers().size() == 1) {
            boolean othersExcluded = model.instance().offers().stream()
                    .anyMatch(offer -> offer.item().equals(chosen.item().name()) && !offer.equals(chosen.offer()));
            return Texts.get(
                    !chosen.item().supplier().isEmpty()
                            ? "analysis.pinned"
                            : othersExcluded ? "analysis.othersExcluded" : "analysis.onlySupplier",
                    chosen.offer().supplier());
        }
        return nextBest(line)
                .map(other -> {
                    String sentence = Texts.get(
                            "analysis.nextBest",
                            other.offer().supplier(),
                            Numbers.rounded(other.quantity(), 1),
                            change(line, other));
                    double fees = extraCost(line, other)
                            - (other.costs().total() - chosen.costs().total());
                    return fees < Numbers.HALF_A_CENT
                            ? sentence
                            : Texts.sentences(sentence, Texts.get("analysis.nextBestFees", Numbers.money(fees)));
                })
                .orElse(Texts.get("analysis.noOtherFits"));
    }

    /** How far the next price break is, and what reaching it would do. */
    public String nextBreak(int line) {
        ItemCosts item = model.items().get(line);
        OfferCosts offer = item.offers().get(plan.selection().offer(line));
        PricedLine chosen = plan.lines().get(line);
        int next = offer.pieces().indexOf(chosen.piece()) + 1;
        if (next == offer.pieces().size()) {
            return next == 1
                    ? Texts.get("analysis.noBreaks")
                    : Texts.get(
                            "analysis.lastBreak", chosen.piece().priceBreak().from());
        }
        Piece piece = offer.pieces().get(next);
        PricedLine larger = Pricing.line(model, item, offer, firstMultiplier(piece), plan.baseCycle());
        return Texts.sentences(
                Texts.get(
                        "analysis.nextBreak",
                        Numbers.significant(piece.priceBreak().from() - chosen.quantity(), 3),
                        Numbers.price(piece.priceBreak().price()),
                        piece.priceBreak().from()),
                obstacle(chosen, larger)
                        .map(Texts::get)
                        .orElseGet(() -> Texts.get(
                                "analysis.reaching", Numbers.rounded(larger.quantity(), 1), change(line, larger))));
    }

    /** On a piece the cost is convex or rising in k, so the best k is next to √(a/b) or at an end of what is allowed. */
    private LongStream promisingMultipliers(ItemCosts item, PricedLine chosen, Piece piece) {
        double longest = DoubleStream.of(
                        piece.to() * (1 - 3 * Tolerance.RELATIVE),
                        item.longestCycle(),
                        (model.capacity() - volume + chosen.volume()) / item.volumePerYear(),
                        (model.budget() - spend + chosen.spend() - piece.spendFixed()) / piece.spendPerYear())
                .filter(limit -> !Double.isNaN(limit))
                .min()
                .orElseThrow();
        long first = firstMultiplier(piece);
        double ideal = piece.a() > 0 ? Math.sqrt(piece.a() / piece.b()) : 0;
        long below = (long) Math.min(1e15, Math.min(ideal, longest) / plan.baseCycle());
        return LongStream.of(first, Math.max(first, below), Math.max(first, below + 1));
    }

    private long firstMultiplier(Piece piece) {
        return Math.max(1, (long) Math.ceil(piece.from() * (1 - Tolerance.RELATIVE) / plan.baseCycle()));
    }

    /** The key of the text that says which term a replacement would break. */
    private Optional<String> obstacle(PricedLine chosen, PricedLine other) {
        if (!Tolerance.reaches(other.quantity(), other.offer().minimumOrder())) {
            return Optional.of("analysis.noOtherFits");
        }
        Double shelfLife = other.item().maxCycleDays();
        if (shelfLife != null && !Tolerance.within(Days.of(other.cycle()), shelfLife)) {
            return Optional.of("analysis.breaksShelfLife");
        }
        if (!Tolerance.within(volume - chosen.volume() + other.volume(), model.capacity())) {
            return Optional.of("analysis.breaksCapacity");
        }
        return Tolerance.within(spend - chosen.spend() + other.spend(), model.budget())
                ? Optional.empty()
                : Optional.of("analysis.breaksBudget");
    }

    /** What the plan costs more with another line in the place of one, fees included. */
    @Internal
    public double extraCost(int line, PricedLine other) {
        double more = other.costs().total() - plan.lines().get(line).costs().total();
        if (!model.fees().any()) {
            return more;
        }
        long[] every = frequenciesWithout(line);
        int supplier = supplierOf(line, other.offer());
        every[supplier] = DeliveryFees.gcd(every[supplier], other.multiplier());
        return more
                + model.fees().perCycle(every) / plan.baseCycle()
                - plan.costs().fees();
    }

    /**
     * Adds the multipliers that a delivery fee makes worth trying: those that fit the supplier's existing deliveries
     * or, at a supplier not yet used, those that suit an order which pays the whole fee.
     */
    private LongStream withFee(int line, OfferCosts offer, LongStream multipliers) {
        int supplier = supplierOf(line, offer.offer());
        if (model.fees().of(supplier) == 0) {
            return multipliers;
        }
        long every = frequenciesWithout(line)[supplier];
        long[] near = multipliers.toArray();
        if (every == 0) {
            // Alone at the supplier, the item pays the whole fee with each order.
            return LongStream.concat(
                    Arrays.stream(near),
                    offer.pieces().stream()
                            .flatMapToLong(piece -> promisingMultipliers(
                                    model.items().get(line),
                                    plan.lines().get(line),
                                    new Piece(
                                            piece.priceBreak(),
                                            piece.from(),
                                            piece.to(),
                                            piece.a() + model.fees().of(supplier),
                                            piece.b(),
                                            piece.c(),
                                            piece.spendFixed(),
                                            piece.spendPerYear()))));
        }
        return LongStream.rangeClosed(1, Math.min(every, MOST_DIVISORS))
                .filter(part -> every % part == 0)
                .map(part -> every / part)
                .flatMap(step -> Arrays.stream(near)
                        .flatMap(k -> LongStream.of(Math.max(step, k / step * step), (k + step - 1) / step * step)));
    }

    private long[] frequenciesWithout(int line) {
        long[] every = frequencies.clone();
        int supplier = model.fees().supplier(line, plan.selection().offer(line));
        every[supplier] = 0;
        for (int other = 0; other < plan.lines().size() && every[supplier] != frequencies[supplier]; other++) {
            if (other != line && model.fees().supplier(other, plan.selection().offer(other)) == supplier) {
                every[supplier] =
                        DeliveryFees.gcd(every[supplier], plan.selection().multiplier(other));
            }
        }
        return every;
    }

    private int supplierOf(int line, Offer offer) {
        return model.fees()
                .supplier(
                        line,
                        model.items().get(line).offers().stream()
                                .map(OfferCosts::offer)
                                .toList()
                                .indexOf(offer));
    }

    private String change(int line, PricedLine other) {
        double more = extraCost(line, other);
        return Math.abs(more) < Numbers.HALF_A_CENT
                ? Texts.get("analysis.costsSame")
                : Texts.get(more > 0 ? "analysis.costsMore" : "analysis.costsLess", Numbers.money(Math.abs(more)));
    }
}
