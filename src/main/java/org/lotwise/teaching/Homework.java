package org.lotwise.teaching;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.text.Texts;

/** One variant of the exercises, with made-up figures that a calculator can handle. The same seed gives the same variant. */
public record Homework(
        int variant,
        Instance instance,
        Trapezoid trapezoid,
        double supplierGene,
        double multiplierGene,
        int generation) {
    public static final int USUAL_VARIANTS = 4;
    private static final int MOST_VARIANTS = 200;

    /**
     * One exercise.
     *
     * @param given the rules and formulas that the sheet prints, so that a student needs nothing else
     * @param working the steps to the answer, for the key
     */
    public record Exercise(String question, List<String> given, String answer, List<String> working) {}

    /** Variants 1 to count. A variant does not depend on how many there are. */
    public static List<Homework> variants(long seed, int count) {
        if (count < 1 || count > MOST_VARIANTS) {
            throw new InputException(Texts.get("homework.badVariants", count, MOST_VARIANTS));
        }
        // Random's first values are nearly equal for neighbouring seeds, so the seed is scattered first.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return IntStream.rangeClosed(1, count)
                .mapToObj(variant -> draw(variant, random))
                .toList();
    }

    private static Homework draw(int variant, Random random) {
        List<Item> items = List.of(
                Item.of("A", 500 * (8 + random.nextInt(9)), 1, (10 + random.nextInt(11)) / 10.0),
                Item.of("B", 100 * (8 + random.nextInt(9)), 1, (10 + random.nextInt(11)) / 10.0),
                Item.of("C", 50 * (3 + random.nextInt(5)), 1, (5 + random.nextInt(6)) / 10.0));
        Instance plain = Instance.of(
                10 * (4 + random.nextInt(6)),
                items,
                items.stream()
                        .map(item -> Offer.of(
                                item.name(), "S", 10 + random.nextInt(21), new PriceBreak(0, 3 + random.nextInt(10))))
                        .toList());
        // Breaks and capacity are set around T₀, so that the rule for T* has something to decide.
        PricedPlan plan = silver(plain);
        Instance instance = plain.toBuilder()
                .capacity(50 * Math.ceil(plan.volume() * (0.9 + 0.6 * random.nextDouble()) / 50))
                .offers(plan.lines().stream()
                        .map(line -> Offer.of(
                                line.item().name(),
                                "S",
                                line.offer().minorCost().nominal(),
                                line.piece().priceBreak(),
                                new PriceBreak(
                                        10 * Math.ceil(line.quantity() * (0.85 + 0.6 * random.nextDouble()) / 10),
                                        (100 * line.unitPrice() - 2 - random.nextInt(9)) / 100)))
                        .toList())
                .build();
        int a1 = 1 + random.nextInt(5);
        int a2 = a1 + 1 + random.nextInt(3);
        int a3 = a2 + 1 + random.nextInt(3);
        return new Homework(
                variant,
                instance,
                new Trapezoid(a1, a2, a3, a3 + 4 + random.nextInt(5)),
                gene(random),
                gene(random),
                10 + random.nextInt(31));
    }

    /**
     * A gene with two decimals. Multiples of 0.25 are avoided: they can decode to exactly a half, which students round
     * differently.
     */
    private static double gene(Random random) {
        return (25 * random.nextInt(4) + 1 + random.nextInt(24)) / 100.0;
    }

    private static PricedPlan silver(Instance instance) {
        CostModel model = CostModel.of(instance, Scenario.DETERMINISTIC);
        return SilverHeuristic.of(model, Pricing.atBestCycle(model, new Selection(new int[3], new long[] {1, 1, 1})))
                .orElseThrow();
    }

    /** Silver's multipliers at their T*. */
    public PricedPlan plan() {
        return silver(instance);
    }

    public ResultTable data() {
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        column("homework.demand"),
                        column("homework.holding"),
                        column("homework.minor"),
                        column("homework.price"),
                        column("homework.break"),
                        column("homework.discounted")),
                plan().lines(),
                line -> List.of(
                        Value.of(line.item().name()),
                        Value.plain(line.item().demand()),
                        Value.price(line.item().holdingCost().nominal()),
                        Value.plain(line.offer().minorCost().nominal()),
                        Value.price(line.offer().prices().get(0).price()),
                        Value.plain(line.offer().prices().get(1).from()),
                        Value.price(line.offer().prices().get(1).price())));
    }

    public String setting() {
        return Texts.get("homework.setting", instance.majorCost(), Objects.requireNonNull(instance.capacity()));
    }

    public List<Exercise> exercises() {
        return new HomeworkExercises(this).all();
    }

    private static Column column(String key) {
        return new Column(Texts.get(key), Texts.get(key), true);
    }
}
