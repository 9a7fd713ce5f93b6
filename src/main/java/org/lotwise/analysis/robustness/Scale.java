package org.lotwise.analysis.robustness;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.UncertainCost;

/**
 * One number that moves all costs of a kind together. Under a scenario's factors it is the factor. With each cost's own
 * trapezoid it is a position from 1 to 4, at which every cost stands at its a₁ to a₄, and proportionally in between.
 *
 * @param own whether each cost follows its own trapezoid
 * @param membership how plausible each value of the number is
 */
public record Scale(boolean own, Trapezoid membership) {
    static final Scale NOMINAL = new Scale(false, Trapezoid.crisp(1));
    private static final Trapezoid POSITIONS = new Trapezoid(1, 2, 3, 4);

    static Scale of(@Nullable Trapezoid factors, Stream<UncertainCost> costs) {
        if (factors != null) {
            return new Scale(false, factors);
        }
        return costs.allMatch(cost -> cost.asEntered().equals(Trapezoid.crisp(cost.nominal())))
                ? NOMINAL
                : new Scale(true, POSITIONS);
    }

    /** A cost, or a sum of costs, at a value of the number. */
    double apply(UncertainCost cost, double at) {
        if (!own) {
            return cost.nominal() * at;
        }
        List<Double> corners = cost.asEntered().corners();
        int below = Math.min(2, (int) at - 1);
        return corners.get(below) + (at - below - 1) * (corners.get(below + 1) - corners.get(below));
    }

    /** The ends of the α-cut; one, if they coincide. */
    List<Double> cut(double alpha) {
        return Stream.of(membership.cutFrom(alpha), membership.cutTo(alpha))
                .distinct()
                .toList();
    }

    /**
     * The ends of a map's axis, and between them the values at which the costs change slope. An axis of factors gets a
     * margin on both sides.
     */
    public List<Double> knots() {
        if (own) {
            return POSITIONS.corners();
        }
        double margin = membership.isCrisp() ? membership.a1() / 4 : (membership.a4() - membership.a1()) / 6;
        return List.of(
                Math.max(membership.a1() / 2, membership.a1() - margin), membership.a4() + (margin > 0 ? margin : 1));
    }
}
