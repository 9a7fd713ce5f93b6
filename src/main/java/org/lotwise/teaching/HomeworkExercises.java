package org.lotwise.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Tolerance;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Scenario;
import org.lotwise.model.UncertainCost;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.solver.evolution.Genome;
import org.lotwise.teaching.Homework.Exercise;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Words and works the five exercises of a variant. */
final class HomeworkExercises {
    private static final int SUPPLIERS_IN_GENE = 3;
    private static final double ALPHA = 0.5;

    /** A student who works with two decimals cannot tell on which side of a half such a multiplier lies. */
    private static final double NEAR_A_HALF = 0.02;

    private final Homework homework;
    private final CostModel model;
    private final PricedPlan plan;
    private final double t0;
    private final int yearDecimals;

    HomeworkExercises(Homework homework) {
        this.homework = homework;
        model = CostModel.of(homework.instance(), Scenario.DETERMINISTIC);
        plan = homework.plan();
        t0 = Objects.requireNonNull(plan.t0());
        yearDecimals = decimalsToTellApart(DoubleStream.concat(
                        DoubleStream.of(t0, Objects.requireNonNull(plan.t1())),
                        plan.lines().stream().mapToDouble(HomeworkExercises::breakpoint))
                .toArray());
    }

    private static int decimalsToTellApart(double[] cycles) {
        IntToLongFunction different = decimals -> Arrays.stream(cycles)
                .mapToObj(cycle -> Numbers.fixed(cycle, decimals))
                .distinct()
                .count();
        return IntStream.range(4, 8)
                .filter(decimals -> different.applyAsLong(decimals) == different.applyAsLong(8))
                .findFirst()
                .orElse(8);
    }

    List<Exercise> all() {
        return List.of(silver(), cycle(), defuzzifying(), fuzzyTotal(), genes());
    }

    private Exercise silver() {
        PricedLine first =
                Collections.min(plan.lines(), Comparator.comparingDouble(line -> minor(line) / holding(line)));
        double scale = holding(first) / (model.majorCost() + minor(first));
        String ordering = Numbers.rounded(model.majorCost() + sum(line -> minor(line) / (double) line.multiplier()), 3);
        String holding = Numbers.plain(sum(line -> holding(line) * (double) line.multiplier()));
        ToDoubleFunction<PricedLine> unrounded = line -> Math.sqrt(minor(line) / holding(line) * scale);
        Stream<String> closeCalls = plan.lines().stream()
                .filter(line -> !line.equals(first)
                        && unrounded.applyAsDouble(line) > 1
                        && Math.abs(unrounded.applyAsDouble(line) % 1 - 0.5) < NEAR_A_HALF)
                .map(line -> Texts.get(
                        "homework.silver.close", line.item().name(), Numbers.fixed(unrounded.applyAsDouble(line), 5)));
        return new Exercise(
                Texts.get("homework.silver"),
                List.of(
                        Texts.get("homework.silver.given"),
                        "T₀ = √(2(S + Σ s/k) / Σ hDk);  P₁ = (S + Σ s/k)/T + T × Σ hDk/2"),
                Texts.get(
                        "homework.silver.answer",
                        each(line -> Long.toString(line.multiplier())),
                        years(t0),
                        Numbers.money(running(t0))),
                Stream.concat(
                                Stream.of(
                                        Texts.get(
                                                "homework.silver.working",
                                                each(line -> Numbers.significant(minor(line) / holding(line), 3)),
                                                first.item().name(),
                                                each(line -> line.equals(first)
                                                        ? "1"
                                                        : Numbers.fixed(unrounded.applyAsDouble(line), 3))),
                                        "S + Σ s/k = %s;  Σ hDk = %s;  T₀ = √(2 × %s / %s)"
                                                .formatted(ordering, holding, ordering, holding)),
                                closeCalls)
                        .toList());
    }

    private Exercise cycle() {
        double t1 = Objects.requireNonNull(plan.t1());
        List<String> working = new ArrayList<>(List.of(
                "T₁ = %s / %s"
                        .formatted(
                                Numbers.plain(model.capacity()),
                                Numbers.plain(sum(HomeworkExercises::unitsPerYearOfCycle))),
                "q/(Dk) = (%s)"
                        .formatted(each(line ->
                                Numbers.plain(discountFrom(line)) + " / " + Numbers.plain(unitsPerYearOfCycle(line)))),
                new CycleRule(model, plan).rule()));
        DoubleStream.concat(
                        DoubleStream.of(Math.min(t0, t1)),
                        plan.lines().stream()
                                .mapToDouble(HomeworkExercises::breakpoint)
                                .filter(cycle -> cycle > t0 && Tolerance.within(cycle, t1)))
                .sorted()
                .distinct()
                .forEach(cycle -> {
                    CostBreakdown costs =
                            Pricing.at(model, plan.selection(), cycle).costs();
                    working.add(Texts.get(
                            "homework.cycle.working",
                            years(cycle),
                            Numbers.money(running(cycle)),
                            Numbers.money(costs.purchase()),
                            Numbers.money(costs.total())));
                });
        return new Exercise(
                Texts.get("homework.cycle"),
                List.of(Texts.get("homework.cycle.given"), Texts.get("homework.cycle.rule")),
                Texts.get(
                        "homework.cycle.answer",
                        years(t1),
                        each(line -> years(breakpoint(line))),
                        years(plan.baseCycle()),
                        each(line -> Numbers.price(line.unitPrice())),
                        Numbers.money(plan.totalCost())),
                working);
    }

    private Exercise defuzzifying() {
        Trapezoid value = homework.trapezoid();
        Object[] corners = value.corners().stream().map(Numbers::plain).toArray();
        return new Exercise(
                Texts.get("homework.defuzzify", joined(value.corners().stream().map(Numbers::plain)), ALPHA),
                List.of(Texts.get("homework.defuzzify.given")),
                Texts.get(
                        "homework.defuzzify.answer",
                        Numbers.rounded(Defuzzifier.GMIR.apply(value), 3),
                        Defuzzifier.SIGNED_DISTANCE.apply(value),
                        Defuzzifier.MEAN_OF_MAXIMA.apply(value),
                        value.cutFrom(ALPHA),
                        value.cutTo(ALPHA)),
                List.of(Texts.get(
                        "homework.defuzzify.working", corners[0], corners[1], corners[2], corners[3], ALPHA)));
    }

    private Exercise fuzzyTotal() {
        PricedPlan fuzzy =
                Pricing.at(CostModel.of(homework.instance(), Scenario.FUZZY_II), plan.selection(), plan.baseCycle());
        CostBreakdown costs = plan.costs();
        return new Exercise(
                Texts.get(
                        "homework.fuzzy",
                        joined(Scenario.FUZZY_II.holding(UncertainCost.of(1)).corners().stream()
                                .map(Numbers::plain))),
                List.of(Texts.get("homework.fuzzy.given")),
                Texts.get(
                        "homework.fuzzy.answer",
                        joined(fuzzy.fuzzyCost().corners().stream().map(Numbers::money)),
                        Numbers.money(fuzzy.totalCost())),
                List.of(Texts.get(
                        "homework.fuzzy.working",
                        Numbers.money(costs.major()),
                        Numbers.money(costs.purchase()),
                        Numbers.money(costs.minor()),
                        Numbers.money(costs.holding()))));
    }

    private Exercise genes() {
        AhdeSettings settings = AhdeSettings.PAPER;
        AhdeSettings asPrinted = new AhdeSettings(settings.crossoverRate(), settings.fMin(), settings.fMax(), true);
        int mostMultiplier = EvolutionSettings.PAPER.maxMultiplier();
        int last = EvolutionSettings.PAPER.generations();
        int generation = homework.generation();
        return new Exercise(
                Texts.get(
                        "homework.genes",
                        homework.supplierGene(),
                        homework.multiplierGene(),
                        SUPPLIERS_IN_GENE,
                        mostMultiplier,
                        generation,
                        last,
                        settings.fMin(),
                        settings.fMax()),
                List.of(Texts.get("homework.genes.given"), Texts.get("homework.genes.schedule")),
                Texts.get(
                        "homework.genes.answer",
                        Genome.choice(homework.supplierGene(), SUPPLIERS_IN_GENE),
                        Genome.choice(homework.multiplierGene(), mostMultiplier),
                        Numbers.fixed(settings.scaleFactor(generation, last), 3)),
                List.of(
                        decoding(homework.supplierGene(), SUPPLIERS_IN_GENE) + ";  "
                                + decoding(homework.multiplierGene(), mostMultiplier),
                        "F = %s + %s × exp(1 − %s/%s)"
                                .formatted(
                                        Numbers.plain(settings.fMin()),
                                        Numbers.plain(settings.fMax() - settings.fMin()),
                                        last,
                                        last - generation + 1),
                        Texts.get(
                                "homework.genes.asPrinted",
                                Numbers.fixed(asPrinted.scaleFactor(generation, last), 3))));
    }

    private static String decoding(double gene, int choices) {
        return "1 + %s × %s = %s".formatted(Numbers.plain(gene), choices - 1, Numbers.plain(1 + gene * (choices - 1)));
    }

    /** P₁ at a base cycle. */
    private double running(double cycle) {
        CostBreakdown costs = Pricing.at(model, plan.selection(), cycle).costs();
        return costs.total() - costs.purchase();
    }

    private static double minor(PricedLine line) {
        return line.offer().minorCost().nominal();
    }

    /** hD. */
    private static double holding(PricedLine line) {
        return line.item().holdingCost().nominal() * line.item().demand();
    }

    /** Dk: the units on an order, for each year of T. */
    private static double unitsPerYearOfCycle(PricedLine line) {
        return line.item().demand() * (double) line.multiplier();
    }

    private static double discountFrom(PricedLine line) {
        return line.offer().prices().get(1).from();
    }

    private static double breakpoint(PricedLine line) {
        return discountFrom(line) / unitsPerYearOfCycle(line);
    }

    private double sum(ToDoubleFunction<PricedLine> figure) {
        return plan.lines().stream().mapToDouble(figure).sum();
    }

    private String each(Function<PricedLine, String> figure) {
        return joined(plan.lines().stream().map(figure));
    }

    private String years(double time) {
        return Numbers.fixed(time, yearDecimals);
    }

    private static String joined(Stream<String> values) {
        return values.collect(Collectors.joining("; "));
    }
}
