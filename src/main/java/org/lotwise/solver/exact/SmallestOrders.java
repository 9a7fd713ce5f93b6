package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.exact.search.BranchAndBound;
import org.lotwise.solver.exact.search.Curve;
import org.lotwise.solver.exact.search.CycleRange;
import org.lotwise.solver.exact.search.DualPrices;
import org.lotwise.solver.exact.search.Incumbent;
import org.lotwise.solver.exact.search.Line;
import org.lotwise.solver.exact.search.OpenPiece;
import org.lotwise.solver.exact.search.SearchSpace;
import org.lotwise.solver.exact.search.WorkBudget;

/**
 * The smallest order that each item can have at each price. A plan exists if and only if one of these for each item
 * fits in the limits, because a short enough base cycle, or the cycle step itself, can hit them all.
 */
final class SmallestOrders {
    /** For each item, those that no other beats in both volume and spend: by rising volume and falling spend. */
    private final List<List<Order>> items = new ArrayList<>();

    /**
     * The smallest order of one piece.
     *
     * @param cycle 0 if there is no smallest
     */
    record Order(int offer, Piece piece, double cycle, double volume, double spend) {
        boolean beats(Order other) {
            return volume <= other.volume && spend < other.spend;
        }
    }

    /**
     * An order for each item.
     *
     * @param leastSpend no such choice spends less
     */
    record Choice(List<Order> orders, double leastSpend) {
        double volume() {
            return orders.stream().mapToDouble(Order::volume).sum();
        }

        double spend() {
            return orders.stream().mapToDouble(Order::spend).sum();
        }
    }

    SmallestOrders(CostModel model, double step, ToDoubleFunction<ItemCosts> longestCycle) {
        model.items().forEach(item -> items.add(of(item, step, longestCycle.applyAsDouble(item))));
    }

    /** One item's, by rising volume; none if it cannot be ordered within the longest cycle. */
    static List<Order> of(ItemCosts item, double step, double longestCycle) {
        List<Order> orders = new ArrayList<>();
        for (int offer = 0; offer < item.offers().size(); offer++) {
            for (Piece piece : item.offers().get(offer).pieces()) {
                double from = Tolerance.lowest(piece.from());
                double cycle = step > 0 ? step * Math.max(1, Math.ceil(from / step)) : from;
                boolean allowed = cycle <= Math.min(Tolerance.below(piece.to()), Tolerance.highest(longestCycle));
                Order order =
                        new Order(offer, piece, cycle, item.volumePerYear() * cycle, Math.max(0, piece.spend(cycle)));
                // Most breaks are beaten by the last order that was kept. Dropping them here leaves fewer to sort.
                if (allowed
                        && (orders.isEmpty() || !orders.get(orders.size() - 1).beats(order))) {
                    orders.add(order);
                }
            }
        }
        orders.sort(Comparator.comparingDouble(Order::volume)
                .thenComparingDouble(Order::spend)
                .thenComparingDouble(order -> order.piece().spendPerYear()));
        List<Order> unbeaten = new ArrayList<>(1);
        for (Order order : orders) {
            if (unbeaten.isEmpty()
                    || order.spend() < unbeaten.get(unbeaten.size() - 1).spend()) {
                unbeaten.add(order);
            }
        }
        return unbeaten;
    }

    boolean coverAllItems() {
        return items.stream().noneMatch(List::isEmpty);
    }

    Choice leastVolume() {
        return new Choice(items.stream().map(orders -> orders.get(0)).toList(), 0);
    }

    Choice leastSpend() {
        List<Order> cheapest =
                items.stream().map(orders -> orders.get(orders.size() - 1)).toList();
        return new Choice(cheapest, new Choice(cheapest, 0).spend());
    }

    /**
     * Lowers the spend within a volume that the least volume fits in, until it is known whether it can be brought within
     * the budget. That is a knapsack problem, and the search solves it as a plan whose cost is its spend.
     */
    Choice within(double volume, double budget, WorkBudget work) {
        Choice cheapest = leastSpend();
        if (cheapest.volume() <= volume) {
            return cheapest;
        }
        List<List<OpenPiece>> pieces =
                items.stream().map(orders -> pieces(orders, volume)).toList();
        SearchSpace knapsack = new SearchSpace(0, pieces, CycleRange.only(1), true, false);
        Incumbent incumbent = new Incumbent(knapsack, 0, work);
        incumbent.offer(pieces.stream()
                .map(its -> new Line(its.get(its.size() - 1), 1))
                .toList());
        if (incumbent.lines().isEmpty()) {
            return new Choice(leastVolume().orders(), cheapest.spend());
        }
        BranchAndBound search = new BranchAndBound(knapsack, incumbent, DualPrices.ZERO, work);
        while (incumbent.cost() > budget && !search.finished() && !work.mustStop()) {
            search.step();
            if (search.lowerBound() > budget) {
                break;
            }
        }
        return new Choice(
                IntStream.range(0, items.size())
                        .mapToObj(i -> items.get(i)
                                .get(incumbent.lines().get(i).piece().offer()))
                        .toList(),
                search.lowerBound());
    }

    private static List<OpenPiece> pieces(List<Order> orders, double volume) {
        List<OpenPiece> pieces = new ArrayList<>(orders.size());
        for (int i = orders.size() - 1; i >= 0; i--) {
            Order order = orders.get(i);
            pieces.add(OpenPiece.of(i, new Curve(1, 1, 0, 0, order.spend(), order.volume() / volume, 0, 0)));
        }
        return pieces;
    }
}
