package org.lotwise.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lotwise.BruteForce;
import org.lotwise.io.report.HomeworkPages;
import org.lotwise.model.Instance;
import org.lotwise.model.Plan;
import org.lotwise.text.Numbers;

class HomeworkTest {
    /** The key, worked as a student would from the sheet's table, with a search over T in place of the rule. */
    @Test
    void theKeyAgreesWithWorkingByHand() {
        Set<Double> costs = new HashSet<>();
        for (Homework homework : Homework.variants(7, 40)) {
            Instance instance = homework.instance();
            double[] minor = instance.offers().stream()
                    .mapToDouble(offer -> offer.minorCost().nominal())
                    .toArray();
            double[] holding = instance.items().stream()
                    .mapToDouble(item -> item.holdingCost().nominal() * item.demand())
                    .toArray();
            int first = IntStream.range(0, 3)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> minor[i] / holding[i]))
                    .orElseThrow();
            long[] k = IntStream.range(0, 3)
                    .mapToLong(i -> Math.max(
                            1,
                            Math.round(Math.sqrt(
                                    minor[i] / holding[i] * holding[first] / (instance.majorCost() + minor[first])))))
                    .toArray();
            List<Plan.Line> lines = IntStream.range(0, 3)
                    .mapToObj(i -> new Plan.Line(instance.items().get(i).name(), "S", k[i]))
                    .toList();
            double full = Objects.requireNonNull(instance.capacity())
                    / IntStream.range(0, 3)
                            .mapToDouble(i -> instance.items().get(i).demand() * (double) k[i])
                            .sum();
            double cheapest = IntStream.rangeClosed(1_000, 3_000)
                    .mapToDouble(step -> BruteForce.cost(instance, new Plan(full * step / 3_000, lines)))
                    .min()
                    .orElseThrow();

            assertThat(homework.exercises().get(0).answer()).startsWith("k = (%d; %d; %d)".formatted(k[0], k[1], k[2]));
            assertThat(homework.plan().totalCost()).isBetween(cheapest - 0.5, cheapest + 1e-6);
            assertThat(homework.exercises().get(4).answer())
                    .startsWith("Supplier %d and k = %d."
                            .formatted(
                                    Math.round(1 + 2 * homework.supplierGene()),
                                    Math.round(1 + 99 * homework.multiplierGene())));
            costs.add(homework.plan().totalCost());
        }
        assertThat(costs).hasSize(40);
        assertThat(Homework.variants(7, 2)).isEqualTo(Homework.variants(7, 3).subList(0, 2));
    }

    @Test
    void theSheetPrintsTheFormulaThatTheKeyUsesAndTheKeyWarnsOfThePapers() {
        Homework homework = Homework.variants(1, 1).get(0);
        double ratio = 50.0 / (50 - homework.generation() + 1);

        assertThat(HomeworkPages.sheet(List.of(homework), 1))
                .contains("F = Fmin + (Fmax − Fmin) × exp(1 − GenM/(GenM − G + 1))", "T₁ = B / Σ Dk")
                .doesNotContain(Numbers.money(homework.plan().totalCost()));
        assertThat(HomeworkPages.key(List.of(homework), 1))
                .contains(
                        "F = " + Numbers.fixed(0.2 + 0.6 * Math.exp(1 - ratio), 3),
                        "as the paper prints it gets F = " + Numbers.fixed(0.2 + 0.6 * Math.exp(-ratio), 3));
    }

    @Test
    void theKeyShowsCloseCalls() {
        List<Homework> variants = Homework.variants(7, 9);

        assertThat(variants.get(8).exercises().get(0).working()).anyMatch(step -> step.contains("k of C is 4.49955"));
        assertThat(variants.get(0).exercises().get(0).answer()).contains("0.13005");
        assertThat(variants.get(0).exercises().get(1).answer()).contains("0.13000");
    }

    @Test
    void theCandidatesInTheWorkingHoldTheAnswer() {
        for (Homework homework : Homework.variants(7, 40)) {
            assertThat(homework.exercises().get(1).working())
                    .anyMatch(step -> IntStream.rangeClosed(4, 8)
                                    .anyMatch(decimals -> step.startsWith("At T = "
                                            + Numbers.fixed(homework.plan().baseCycle(), decimals)))
                            && step.endsWith(Numbers.money(homework.plan().totalCost()) + "."));
        }
    }
}
