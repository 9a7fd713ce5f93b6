package org.lotwise.bench;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Outlook;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;

/** Measures the optimiser of dated orders beside SCIP. All its instances are made up. */
final class ScheduleBenchmark {
    private static final LocalDate START = LocalDate.of(2027, 1, 4);
    private static final Path TEST_DATA = Path.of("src/test/resources/data/schedule");
    private static final double PAPERS_BEST = 109_406.64;
    private static final int MOST_ITEMS_FOR_SCIP = 1_000;
    private static final Outlook PRICED = new Outlook(0.5, 0.3, List.of());

    /** The best known cost is NaN if there is none. SCIP gets so many seconds. */
    private record Shop(String name, Supplier<Instance> instance, int days, double best, double seconds) {
        Shop priced() {
            return new Shop(name + "-priced", () -> instance.get().withOutlook(PRICED), days, Double.NaN, seconds);
        }
    }

    private ScheduleBenchmark() {}

    /** The table, for the cases that are wanted; "" if there are none. */
    static String run(Predicate<String> wanted) {
        List<Shop> shops =
                shops().stream().filter(shop -> wanted.test(shop.name)).toList();
        if (shops.isEmpty()) {
            return "";
        }
        ScheduleOptimiser.DEFAULT.solve(
                new ScheduleModel(Sample.BAKERY.instance(), Scenario.AS_ENTERED, new Horizon(START, 182)),
                SolveMonitor.NONE);
        return """
                | Instance | First schedule after | Time | Cost | Above the best known | Gap | SCIP: time | Dearer by | Gap |
                |---|--:|--:|--:|--:|--:|--:|--:|--:|
                """ + shops.stream().map(ScheduleBenchmark::measure).collect(Collectors.joining());
    }

    private static String measure(Shop shop) {
        ScheduleModel model =
                new ScheduleModel(shop.instance.get(), Scenario.AS_ENTERED, new Horizon(START, shop.days));
        double[] first = {Double.POSITIVE_INFINITY};
        ScheduleResult result = ScheduleOptimiser.DEFAULT.solve(model, new SolveMonitor() {
            @Override
            public boolean cancelled() {
                return false;
            }

            @Override
            public void report(Progress progress) {
                first[0] = Double.isFinite(progress.bestCost()) ? Math.min(first[0], progress.seconds()) : first[0];
            }
        });
        if (result.failure().isPresent()) {
            return Markdown.row(shop.name, result.failure().get().reason().name());
        }
        double cost = result.schedule().totalCost();
        Optional<ScheduleMip.Outcome> mip = model.items().size() > MOST_ITEMS_FOR_SCIP
                        || model.pricesShortages()
                        || Boolean.getBoolean("bench.noScip")
                ? Optional.empty()
                : Optional.of(ScheduleMip.solve(model, shop.seconds));
        return Markdown.row(
                shop.name,
                Markdown.time(first[0]),
                Markdown.time(result.seconds()),
                String.format(Locale.ROOT, "%,.2f", cost),
                Double.isNaN(shop.best)
                        ? "–"
                        : Math.abs(cost - shop.best) < 1e-4 ? "0" : Markdown.excess(cost, shop.best),
                result.optimal() ? "proven" : Markdown.digits(100 * result.gap()) + "%",
                mip.map(its -> Markdown.time(its.seconds())).orElse("–"),
                mip.map(its -> Double.isFinite(its.cost()) ? Markdown.excess(its.cost(), cost) : "no schedule")
                        .orElse("–"),
                mip.filter(its -> Double.isFinite(its.cost()))
                        .map(its ->
                                its.proven() ? "proven" : Markdown.digits(100 * (1 - its.bound() / its.cost())) + "%")
                        .orElse("–"));
    }

    private static List<Shop> shops() {
        List<Shop> shops = new ArrayList<>();
        listed(
                TEST_DATA.resolve("expected.csv"),
                name -> InstanceJson.open(TEST_DATA.resolve(name + ".json"))
                        .review()
                        .forOrders()
                        .orElseThrow(),
                shops);
        listed(Path.of("src/bench/data/schedule-expected.csv"), Case::read, shops);
        Instance paper = Sample.PAPER.instance().withCapacity(2000.0);
        shops.add(new Shop("shop-paper", () -> paper, 365, PAPERS_BEST, 10));
        shops.add(new Shop(
                "shop-paper-thousandths",
                () -> paper.toBuilder()
                        .offers(paper.offers().stream()
                                .map(offer -> offer.toBuilder().packSize(0.001).build())
                                .toList())
                        .build(),
                365,
                PAPERS_BEST,
                20));
        shops.add(new Shop("shop-10000", () -> tenfold(Case.read("shop-1000")), 182, Double.NaN, 60));
        shops.add(new Shop("shop-10000-units", () -> Case.read("10000-tight"), 182, Double.NaN, 60));
        shops.addAll(shops.stream()
                .filter(shop -> shop.name.matches("shop-\\d.*"))
                .map(Shop::priced)
                .toList());
        return shops;
    }

    private static void listed(Path answers, Function<String, Instance> reader, List<Shop> shops) {
        for (String[] cells : Case.rows(answers)) {
            String name = cells[0].replace(".json", "");
            double seconds = name.startsWith("small")
                    ? 2
                    : name.startsWith("shop-1000") ? 30 : name.startsWith("shop-100") ? 10 : 3;
            shops.add(new Shop(
                    name, () -> reader.apply(name), Integer.parseInt(cells[2]), Double.parseDouble(cells[3]), seconds));
        }
    }

    /** Ten copies of each item, each with a little more demand than the one before, and a truck to match. */
    private static Instance tenfold(Instance shop) {
        List<Item> items = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        List<OpenOrder> open = new ArrayList<>();
        for (int copy = 0; copy < 10; copy++) {
            String suffix = "-" + copy;
            double factor = 0.955 + copy / 100.0;
            shop.items()
                    .forEach(item -> items.add(item.toBuilder()
                            .name(item.name() + suffix)
                            .demand(item.demand() * factor)
                            .build()));
            shop.offers()
                    .forEach(offer -> offers.add(
                            offer.toBuilder().item(offer.item() + suffix).build()));
            shop.openOrders()
                    .forEach(order -> open.add(new OpenOrder(order.item() + suffix, order.quantity(), order.date())));
        }
        return shop.toBuilder()
                .items(items)
                .offers(offers)
                .openOrders(open)
                .capacity(10 * Objects.requireNonNull(shop.capacity()))
                .build();
    }
}
