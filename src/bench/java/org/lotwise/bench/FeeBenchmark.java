package org.lotwise.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.cost.CostModel;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.exact.ExactSolver;

/** Times the exact solver with suppliers' fees. All its instances are made up. */
final class FeeBenchmark {
    private static final Path TEST_DATA = Path.of("src/test/resources/data/fees");

    private FeeBenchmark() {}

    /** The table, for the cases that are wanted; "" if there are none. */
    static String run(Predicate<String> wanted, BiFunction<Solver, CostModel, SolveResult> medianRun) {
        List<Case> cases = new ArrayList<>();
        for (String name :
                List.of("fees-10-days", "fees-20-weeks", "fees-30-tight", "fees-100-weeks", "fees-100-tight")) {
            cases.add(new Case(name, 1e-9, () -> InstanceJson.read(TEST_DATA.resolve(name + ".json"))));
        }
        for (String name : List.of("1000-free", "1000-tight")) {
            cases.add(new Case("fees-" + name, 1e-4, () -> withTwiceTheSuppliers(Case.read(name))));
        }
        String rows = cases.stream()
                .filter(each -> wanted.test(each.name()))
                .map(each -> {
                    Instance instance = each.instance().get();
                    Stream<String> times = Stream.of(
                                    instance.withCycleStepDays(7.0),
                                    instance.withCycleStepDays(1.0),
                                    instance.withCycleStepDays(null).withMajorCost(Math.max(10, instance.majorCost())))
                            .map(variant -> medianRun.apply(
                                    new ExactSolver(each.gap(), 60), CostModel.of(variant, Scenario.AS_ENTERED)))
                            .map(result -> Markdown.time(result.seconds()) + (result.optimal() ? "" : " (missed)"));
                    return Markdown.row(Stream.concat(
                                    Stream.of(
                                            each.name(),
                                            String.valueOf(instance.suppliers().size()),
                                            "1e" + Math.round(Math.log10(each.gap()))),
                                    times)
                            .toArray(String[]::new));
                })
                .collect(Collectors.joining());
        return rows.isEmpty()
                ? ""
                : "| Instance | Suppliers | Gap asked | T in weeks | T in days | Any T |\n|---|--:|--:|--:|--:|--:|\n"
                        + rows;
    }

    /** Each supplier becomes two with fees from 40 to 440, and each of its offers goes to one of them. */
    private static Instance withTwiceTheSuppliers(Instance instance) {
        Random random = new Random(1);
        List<Supplier> suppliers = instance.suppliers().stream()
                .flatMap(supplier -> Stream.of(supplier.name() + 0, supplier.name() + 1))
                .map(name -> new Supplier(name)
                        .toBuilder().deliveryFee(40 + random.nextInt(400)).build())
                .toList();
        return instance.toBuilder()
                .suppliers(suppliers)
                .offers(instance.offers().stream()
                        .map(offer -> offer.toBuilder()
                                .supplier(offer.supplier() + random.nextInt(2))
                                .build())
                        .toList())
                .build();
    }
}
