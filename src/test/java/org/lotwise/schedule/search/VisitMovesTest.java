package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.schedule.search.TwoSuppliers.NORTH;
import static org.lotwise.schedule.search.TwoSuppliers.SHOP;
import static org.lotwise.schedule.search.TwoSuppliers.SOUTH;
import static org.lotwise.schedule.search.TwoSuppliers.deliveryDays;
import static org.lotwise.schedule.search.TwoSuppliers.fromNorthOn;
import static org.lotwise.schedule.search.TwoSuppliers.problem;
import static org.lotwise.schedule.search.TwoSuppliers.replayed;
import static org.lotwise.schedule.search.TwoSuppliers.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Visit;

class VisitMovesTest {
    private final JointProblem problem = problem(SHOP);

    @Test
    void closingAVisitMovesItsGoodsToThoseBefore() {
        assertThat(deliveryDays(after(Move.CLOSE, new Visit(NORTH, 7), 1, 0, 7, 14, 21)))
                .contains(0)
                .isSubsetOf(0, 14, 21);
    }

    @Test
    void theOnlyVisitThatComesInTimeCannotBeClosed() {
        LocalSearch search = search(problem, fromNorthOn(problem, 0, 14), 1);

        assertThat(new VisitMoves(search).make(trial(Move.CLOSE, new Visit(NORTH, 0))))
                .isFalse();
    }

    @Test
    void anOpenedVisitIsTakenUpWhereItSavesHolding() {
        assertThat(deliveryDays(after(Move.OPEN, new Visit(SOUTH, 17), 1, 0))).containsExactly(0, 17);
    }

    @Test
    void aShiftGoesToAnotherDayOfTheSameSupplier() {
        assertThat(outcomes(Move.SHIFT, new Visit(NORTH, 14), 0, 14))
                .contains(List.of(0, 7), List.of(0, 21))
                .allMatch(days -> List.of(0, 7, 21).containsAll(days));
    }

    @Test
    void twoVisitsShiftTogether() {
        assertThat(outcomes(Move.SHIFT_TWO, new Visit(NORTH, 7), 0, 7, 14)).contains(List.of(0, 14, 21));
    }

    @Test
    void aSwapReachesTheOtherSupplier() {
        assertThat(outcomes(Move.SWAP, new Visit(NORTH, 14), 0, 14))
                .contains(List.of(0, 10), List.of(0, 17))
                .noneMatch(days -> days.contains(14));
    }

    /** Each fortnight's delivery is 280, and neither item would pay for the other 20 alone. */
    @Test
    void aSwitchFillsAVisitUpToFreeDelivery() {
        assertThat(replayed(after(Move.SWITCH_MODE, new Visit(NORTH, 0), 1, 0, 14))
                        .deliveries()
                        .get(0))
                .extracting(Delivery::fee)
                .isEqualTo(0.0);
    }

    private List<List<Integer>> outcomes(Move move, Visit visit, int... start) {
        return LongStream.range(0, 40)
                .mapToObj(seed -> attempt(move, visit, seed, start))
                .flatMap(Optional::stream)
                .map(TwoSuppliers::deliveryDays)
                .distinct()
                .toList();
    }

    private Ledger after(Move move, Visit visit, long seed, int... start) {
        return attempt(move, visit, seed, start).orElseThrow();
    }

    private Optional<Ledger> attempt(Move move, Visit visit, long seed, int... start) {
        LocalSearch search = search(problem, fromNorthOn(problem, start), seed);
        search.steering.mayOpen = false;
        search.steering.penalty = LocalSearch.LOW_PENALTY;
        return new VisitMoves(search).make(trial(move, visit)) ? Optional.of(search.ledger) : Optional.empty();
    }

    private static VisitMoves.Trial trial(Move move, Visit visit) {
        return new VisitMoves.Trial(move, visit, VisitMoves.Scope.VISIT, 0, 28);
    }
}
