package org.lotwise.solver.exact.fees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.Selection;
import org.lotwise.solver.exact.search.OpenPiece;
import org.lotwise.solver.exact.search.SearchSpace;

/** A search space with its pieces sorted by supplier, and the spaces that fixing each supplier's g leaves of it. */
final class SupplierSpace {
    final SearchSpace whole;
    final DeliveryFees fees;

    /** For each supplier, the items that it offers, with their pieces. */
    final List<List<Offered>> offers;

    /** The pieces of one item from one supplier, the cheapest first. */
    record Offered(int item, List<OpenPiece> pieces) {}

    SupplierSpace(SearchSpace whole, DeliveryFees fees) {
        this.whole = whole;
        this.fees = fees;
        offers = Stream.<List<Offered>>generate(ArrayList::new)
                .limit(fees.suppliers())
                .toList();
        for (int item = 0; item < whole.items().size(); item++) {
            int position = item;
            whole.items().get(item).stream()
                    .collect(Collectors.groupingBy(OpenPiece::offer))
                    .forEach((offer, pieces) ->
                            offers.get(fees.supplier(position, offer)).add(new Offered(position, pieces)));
        }
    }

    /**
     * The space in which each supplier comes in every g-th cycle, or for a g of 0 never. Its multipliers count the
     * supplier's deliveries, and its major cost includes the fees. Empty if some item has no supplier left.
     */
    Optional<SearchSpace> fixing(List<Long> every) {
        List<List<OpenPiece>> items = new ArrayList<>(whole.items().size());
        for (int item = 0; item < whole.items().size(); item++) {
            List<OpenPiece> pieces = new ArrayList<>();
            for (OpenPiece piece : whole.items().get(item)) {
                long g = every.get(fees.supplier(item, piece.offer()));
                if (g > 0) {
                    pieces.add(g == 1 ? piece : piece.every((double) g));
                }
            }
            if (pieces.isEmpty()) {
                return Optional.empty();
            }
            items.add(pieces);
        }
        double major = whole.majorCost()
                + fees.perCycle(every.stream().mapToLong(Long::longValue).toArray());
        return Optional.of(new SearchSpace(major, items, whole.cycles(), whole.hasCapacity(), whole.hasBudget()));
    }

    /** The g of each supplier in a plan. One without a fee is always at hand. */
    List<Long> frequenciesOf(Selection selection) {
        long[] every = fees.frequencies(selection);
        return IntStream.range(0, every.length)
                .mapToObj(supplier -> fees.of(supplier) > 0 ? every[supplier] : 1L)
                .toList();
    }
}
