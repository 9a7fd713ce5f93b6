package org.lotwise.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lotwise.RandomInstances;
import org.lotwise.RandomInstances.Trait;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;

class NoPlanTest {
    private static final Pattern FIX = Pattern.compile("[Rr]aise the (shelf life|capacity|budget) to ([\\d,.]*\\d)");
    private static final Pattern ITEM = Pattern.compile("\"(.*)\"");

    private static final Item TEA = Item.of("Tea", 3650, 2, 1);
    private static final Item RICE = Item.of("Rice", 730, 3, 1);
    private static final Offer TEA_FROM_420 = Offer.of("Tea", "North", 5, new PriceBreak(420, 4));
    private static final Offer RICE_FROM_500 = Offer.of("Rice", "North", 5, new PriceBreak(500, 2));
    private static final Instance MINIMUMS = Instance.of(20, List.of(TEA, RICE), List.of(TEA_FROM_420, RICE_FROM_500));
    private static final Instance TWO_WAYS =
            Instance.of(20, List.of(TEA), List.of(TEA_FROM_420, Offer.of("Tea", "South", 5, new PriceBreak(100, 30))));

    @ParameterizedTest
    @EnumSource
    void everySolverExplainsMinimumOrdersThatDoNotFit(SolverKind kind) {
        assertThat(explanation(kind, MINIMUMS.withCapacity(2000.0))).isEqualTo("""
                No plan keeps all the terms.
                The minimum orders together need a volume of 2,340; the capacity is 2,000. \
                Agree on lower minimum orders, or raise the capacity to 2,460.""");
    }

    @Test
    void minimumOrdersThatFitExactlyGetAPlan() {
        PricedPlan plan = solve(SolverKind.EXACT, MINIMUMS.withCapacity(2340.0)).plan();

        // 42 and 250 days of demand, so every 2 days.
        assertThat(plan.lines()).extracting(PricedLine::multiplier).containsExactly(21L, 125L);
        assertThat(plan.violations()).isEmpty();
    }

    @Test
    void aFullCapacityLeavesNoRoomForAnItemWithoutAMinimum() {
        Instance instance = Instance.of(
                20, List.of(TEA, RICE), List.of(TEA_FROM_420, Offer.of("Rice", "North", 5, new PriceBreak(0, 2))));

        assertThat(explanation(instance.withCapacity(840.0))).contains("fill the capacity of 840, and leave no room");
    }

    @Test
    void theBudgetAndTheCapacityAreBothNamed() {
        assertThat(explanation(MINIMUMS.withCapacity(2000.0).withBudget(1000.0)))
                .contains("Each of these", "a volume of 2,340", "together cost 2,680; the budget is 1,000");
    }

    @Test
    void limitsThatHoldOnlyOneAtATimeAreNamedTogether() {
        assertThat(explanation(TWO_WAYS.withCapacity(500.0).withBudget(2000.0)))
                .contains("fit in a capacity of 500 cost at least 3,000; the budget is 2,000")
                .endsWith("Raise the budget to 3,150, or the capacity to 882.");
    }

    @Test
    void aCycleStepIsBlamedOnlyIfShorteningItHelps() {
        assertThat(explanation(TWO_WAYS.withCapacity(250.0).withCycleStepDays(7.0)))
                .contains("need a volume of 280", "Shorten the cycle step");
        assertThat(explanation(TWO_WAYS.withCapacity(150.0).withCycleStepDays(7.0)))
                .contains("Lower the minimum orders and the cycle step");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30 |    | 420 units, which lasts 42 days; its shelf life is 30",
                "45 | 60 | the cycle step allows an order only every 60 days",
                "45 | 10 | no multiple of the 10-day cycle step lies between the two",
                "5  | 7  | Lower the minimum order and the cycle step, or raise the shelf life to 42"
            })
    void aShelfLifeThatIsTooShortNamesItsItem(double shelfLife, Double step, String expected) {
        Instance instance = withShelfLife(MINIMUMS, "Tea", shelfLife).withCycleStepDays(step);

        assertThat(explanation(instance)).contains("\"Tea\"", expected).doesNotContain("Rice");
    }

    @Test
    void stoppingBeforeThereIsAPlanIsNotCalledInfeasible() {
        // Only a mix of suppliers fits both limits, and finding it takes a search.
        Instance instance = Instance.of(
                        20,
                        List.of(TEA, RICE),
                        List.of(
                                TEA_FROM_420,
                                Offer.of("Tea", "South", 5, new PriceBreak(100, 30)),
                                RICE_FROM_500,
                                Offer.of("Rice", "South", 5, new PriceBreak(400, 20))))
                .withCapacity(2100.0)
                .withBudget(4100.0);
        CostModel model = CostModel.of(instance, Scenario.AS_ENTERED);

        assertThat(solve(SolverKind.EXACT, instance).plan().lines())
                .extracting(line -> line.offer().supplier())
                .containsExactly("South", "North");
        assertThatExceptionOfType(NoPlanException.class)
                .isThrownBy(() -> new ExactSolver(null, 1e-9).solve(model))
                .matches(e -> e.reason() == NoPlanException.Reason.OUT_OF_TIME)
                .withMessageContaining("time ran out");
    }

    @Test
    void theSuggestedFixesGiveAPlan() {
        int explained = 0;
        for (long seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.of(seed, Trait.MINIMUM_ORDERS, Trait.CAPACITY, Trait.BUDGET);
            CostModel model = CostModel.of(instance, Scenario.AS_ENTERED);
            try {
                assertThat(Feasibility.anyPlan(model, () -> false)).isPresent();
            } catch (NoPlanException e) {
                CostModel fixed = CostModel.of(fixed(instance, e.getMessage()), Scenario.AS_ENTERED);
                Selection plan = Feasibility.anyPlan(fixed, () -> false).orElseThrow();
                assertThat(Pricing.atBestCycle(fixed, plan).violations())
                        .as("seed %d", seed)
                        .isEmpty();
                explained++;
            }
        }
        assertThat(explained).isGreaterThan(100);
    }

    private static Instance fixed(Instance instance, String explanation) {
        Instance fixed = instance;
        for (String cause : explanation.lines().skip(1).toList()) {
            MatchResult fix = FIX.matcher(cause).results().findFirst().orElseThrow();
            double value = Double.parseDouble(fix.group(2).replace(",", ""));
            fixed = switch (fix.group(1)) {
                case "capacity" -> fixed.withCapacity(value);
                case "budget" -> fixed.withBudget(value);
                default ->
                    withShelfLife(
                            fixed,
                            ITEM.matcher(cause)
                                    .results()
                                    .findFirst()
                                    .orElseThrow()
                                    .group(1),
                            value);
            };
        }
        return fixed;
    }

    private static Instance withShelfLife(Instance instance, String name, double days) {
        List<Item> items = instance.items().stream()
                .map(item -> item.name().equals(name)
                        ? new Item(name, item.demand(), item.volume(), item.holdingCost(), item.holdingRate(), days)
                        : item)
                .toList();
        return Instance.of(instance.majorCost(), items, instance.offers())
                .withCapacity(instance.capacity())
                .withBudget(instance.budget())
                .withCycleStepDays(instance.cycleStepDays());
    }

    private static String explanation(Instance instance) {
        return explanation(SolverKind.EXACT, instance);
    }

    private static String explanation(SolverKind kind, Instance instance) {
        NoPlanException thrown = catchThrowableOfType(NoPlanException.class, () -> solve(kind, instance));
        assertThat(thrown.reason()).isEqualTo(NoPlanException.Reason.INFEASIBLE);
        return thrown.getMessage();
    }

    private static SolveResult solve(SolverKind kind, Instance instance) {
        return SolverOptions.DEFAULT.withKind(kind).solver().solve(CostModel.of(instance, Scenario.AS_ENTERED));
    }
}
