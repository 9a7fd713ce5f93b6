package org.lotwise;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.lotwise.model.Discount;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Plan;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;

/**
 * Prices and optimises plans from the model's definition, with nothing from the cost and solver packages. It takes
 * nominal costs, and tries every supplier, price break and multiplier up to a largest one.
 */
public final class BruteForce {
    // Just inside the tolerance, so that rounding cannot put a plan outside it.
    private static final double REACHED = 1 - 0.9999e-9;
    private static final double NOT_REACHED = 1 - 1.0001e-9;
    private static final double KEPT = 1 + 0.9999e-9;

    private final Instance instance;
    private final int largestMultiplier;
    private final Double fixedCycle;
    private final Plan.Line[] chosen;

    /** The cost is perOrder/T + perYear·T + constant for T in [from, to]. */
    private record Sum(
            double from,
            double to,
            double perOrder,
            double perYear,
            double constant,
            double volume,
            double goodsFixed,
            double goods) {}

    private BruteForce(Instance instance, int largestMultiplier, Double fixedCycle) {
        this.instance = instance;
        this.largestMultiplier = largestMultiplier;
        this.fixedCycle = fixedCycle;
        chosen = new Plan.Line[instance.items().size()];
    }

    /** Infinite if no such plan is feasible. */
    public static double optimum(Instance instance, int largestMultiplier) {
        return new BruteForce(instance, largestMultiplier, null).optimum();
    }

    public static double optimumAt(Instance instance, int largestMultiplier, double baseCycle) {
        return new BruteForce(instance, largestMultiplier, baseCycle).optimum();
    }

    /** The yearly cost of a plan with a base cycle; infinite if it breaks a term. */
    public static double cost(Instance instance, Plan plan) {
        double baseCycle = plan.baseCycle();
        double cost = (instance.majorCost() + fees(instance, plan.lines())) / baseCycle;
        double volume = 0;
        double goods = 0;
        boolean feasible = true;
        for (Offer offer : instance.offers()) {
            for (Plan.Line line : plan.lines()) {
                if (line.item().equals(offer.item()) && line.supplier().equals(offer.supplier())) {
                    Item item = item(instance, line.item());
                    double cycle = line.multiplier() * baseCycle;
                    double quantity = item.demand() * cycle;
                    double value = value(offer, reachedBreak(offer, quantity), quantity);
                    cost += (offer.minorCost().nominal() + value) / cycle
                            + item.holdingCost().nominal() * quantity / 2
                            + item.holdingRate().nominal() * value / 2;
                    volume += item.volume() * quantity;
                    goods += value;
                    feasible &= quantity >= offer.prices().get(0).from() * (1 - 1e-9)
                            && cycle * 365 <= limit(item.maxCycleDays()) * (1 + 1e-9);
                }
            }
        }
        if (stepDays(instance) != null) {
            double steps = baseCycle * 365 / stepDays(instance);
            feasible &= Math.abs(steps - Math.rint(steps)) <= 1e-12 * steps;
        }
        feasible &= volume <= limit(instance.capacity()) * (1 + 1e-9) && goods <= limit(instance.budget()) * (1 + 1e-9);
        return feasible ? cost : Double.POSITIVE_INFINITY;
    }

    private double optimum() {
        double from = fixedCycle == null ? 0 : fixedCycle;
        return best(0, new Sum(from, limit(fixedCycle), instance.majorCost(), 0, 0, 0, 0, 0));
    }

    private double best(int next, Sum sum) {
        if (sum.from > sum.to) {
            return Double.POSITIVE_INFINITY;
        }
        if (next == instance.items().size()) {
            return atBestCycle(new Sum(
                    sum.from,
                    sum.to,
                    sum.perOrder + fees(instance, Arrays.asList(chosen)),
                    sum.perYear,
                    sum.constant,
                    sum.volume,
                    sum.goodsFixed,
                    sum.goods));
        }
        Item item = instance.items().get(next);
        double best = Double.POSITIVE_INFINITY;
        for (Offer offer : instance.offers()) {
            for (int level = 0;
                    offer.item().equals(item.name()) && level < offer.prices().size();
                    level++) {
                for (int multiplier = 1; multiplier <= largestMultiplier; multiplier++) {
                    chosen[next] = new Plan.Line(item.name(), offer.supplier(), multiplier);
                    best = Math.min(best, best(next + 1, plus(sum, item, offer, level, multiplier)));
                }
            }
        }
        return best;
    }

    private static Sum plus(Sum sum, Item item, Offer offer, int level, int multiplier) {
        List<PriceBreak> prices = offer.prices();
        double units = item.demand() * multiplier;
        double nextBreak = level + 1 < prices.size() ? prices.get(level + 1).from() : Double.POSITIVE_INFINITY;
        double longest =
                Math.min(nextBreak * NOT_REACHED / units, limit(item.maxCycleDays()) * KEPT / 365 / multiplier);
        double price = prices.get(level).price();
        double fixed = value(offer, level, 0);
        double rate = item.holdingRate().nominal();
        return new Sum(
                Math.max(sum.from, prices.get(level).from() * REACHED / units),
                Math.min(sum.to, longest),
                sum.perOrder + (offer.minorCost().nominal() + fixed) / multiplier,
                sum.perYear + (item.holdingCost().nominal() + rate * price) * units / 2,
                sum.constant + price * item.demand() + rate * fixed / 2,
                sum.volume + item.volume() * units,
                sum.goodsFixed + fixed,
                sum.goods + price * units);
    }

    private double atBestCycle(Sum sum) {
        double left = limit(instance.budget()) * KEPT - sum.goodsFixed;
        double affordable = sum.goods > 0 ? left / sum.goods : left >= 0 ? Double.POSITIVE_INFINITY : -1;
        double to = Math.min(sum.to, Math.min(limit(instance.capacity()) * KEPT / sum.volume, affordable));
        double ideal = sum.perOrder > 0 ? Math.sqrt(sum.perOrder / sum.perYear) : 0;
        double cycle = Math.max(sum.from, Math.min(to, ideal));
        if (stepDays(instance) == null || fixedCycle != null) {
            return at(sum, cycle, to);
        }
        double step = stepDays(instance) / 365;
        return Math.min(
                at(sum, Math.floor(cycle / step) * step, to), at(sum, (Math.floor(cycle / step) + 1) * step, to));
    }

    /** Each supplier's fee, over the largest number that divides all its multipliers. */
    private static double fees(Instance instance, List<Plan.Line> lines) {
        double fees = 0;
        for (Supplier supplier : instance.suppliers()) {
            BigInteger every = BigInteger.ZERO;
            for (Plan.Line line : supplier.deliveryFee() > 0 ? lines : List.<Plan.Line>of()) {
                every = line.supplier().equals(supplier.name())
                        ? every.gcd(BigInteger.valueOf(line.multiplier()))
                        : every;
            }
            fees += every.signum() > 0 ? supplier.deliveryFee() / every.doubleValue() : 0;
        }
        return fees;
    }

    private static Double stepDays(Instance instance) {
        return instance.cycleStepDays() == null && instance.majorCost() == 0
                ? Double.valueOf(1)
                : instance.cycleStepDays();
    }

    private static double at(Sum sum, double cycle, double to) {
        return cycle > 0 && cycle >= sum.from && cycle <= to && Double.isFinite(cycle)
                ? sum.perOrder / cycle + sum.perYear * cycle + sum.constant
                : Double.POSITIVE_INFINITY;
    }

    private static int reachedBreak(Offer offer, double quantity) {
        int level = offer.prices().size() - 1;
        while (level > 0 && quantity < offer.prices().get(level).from() * (1 - 1e-9)) {
            level--;
        }
        return level;
    }

    /** What an order costs if the given break is the last that it reaches. */
    private static double value(Offer offer, int level, double quantity) {
        List<PriceBreak> prices = offer.prices();
        if (offer.discount() == Discount.ALL_UNITS) {
            return prices.get(level).price() * quantity;
        }
        double value = 0;
        for (int band = 0; band <= level; band++) {
            double start = band == 0 ? 0 : prices.get(band).from();
            double end = band == level ? quantity : prices.get(band + 1).from();
            value += prices.get(band).price() * (end - start);
        }
        return value;
    }

    private static Item item(Instance instance, String name) {
        return instance.items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double limit(Double value) {
        return value == null ? Double.POSITIVE_INFINITY : value;
    }
}
