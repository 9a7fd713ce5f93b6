package org.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.text.Texts;

/**
 * A view of the uncertain costs.
 *
 * @param holdingFactors factors on every nominal holding cost and holding rate; null for each cost's own trapezoid
 * @param minorFactors likewise for every minor cost
 */
public record Scenario(
        String name,
        @Nullable Trapezoid holdingFactors,
        @Nullable Trapezoid minorFactors,
        Defuzzifier defuzzifier) {
    public static final Scenario AS_ENTERED = new Scenario("as-entered", null, null, Defuzzifier.GMIR);
    public static final Scenario DETERMINISTIC = uniform("deterministic", Trapezoid.crisp(1));
    public static final Scenario FUZZY_I = uniform("fuzzy-I", new Trapezoid(0.9, 0.95, 1.05, 1.1));
    public static final Scenario FUZZY_II = uniform("fuzzy-II", new Trapezoid(0.9, 0.95, 1.5, 1.8));
    public static final List<Scenario> BUILT_IN = List.of(AS_ENTERED, DETERMINISTIC, FUZZY_I, FUZZY_II);

    public Scenario {
        Require.that(!name.isBlank(), "A scenario's name", "some text", "blank");
        Require.notNegative("A factor", holdingFactors == null ? 0 : holdingFactors.a1());
        Require.notNegative("A factor", minorFactors == null ? 0 : minorFactors.a1());
    }

    private static Scenario uniform(String name, Trapezoid factors) {
        return new Scenario(name, factors, factors, Defuzzifier.GMIR);
    }

    /** The name for people: a built-in scenario's in their language, and their own as they typed it. */
    public String label() {
        return labelOf(name);
    }

    /** The label of the scenario with a name. */
    public static String labelOf(String name) {
        return BUILT_IN.stream().anyMatch(builtIn -> builtIn.name.equals(name))
                ? Texts.get("model.scenario." + name)
                : name;
    }

    /** A holding cost or holding rate in this scenario. */
    public Trapezoid holding(UncertainCost cost) {
        return holdingFactors == null ? cost.asEntered() : holdingFactors.times(cost.nominal());
    }

    /** A minor cost in this scenario. */
    public Trapezoid minor(UncertainCost cost) {
        return minorFactors == null ? cost.asEntered() : minorFactors.times(cost.nominal());
    }

    /** The major cost in this scenario. Factors do not apply to it, so only a scenario without any takes its range. */
    public Trapezoid major(Instance instance) {
        Trapezoid range = instance.majorCostRange();
        return range != null && holdingFactors == null && minorFactors == null
                ? range
                : Trapezoid.crisp(instance.majorCost());
    }
}
