package org.lotwise.schedule.advice;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.Shortage;
import org.lotwise.schedule.StockCurve;
import org.lotwise.schedule.advice.ScheduleWarning.Kind;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Says why an item runs out, and what would mend it. Each item gets each kind of warning once. */
final class ShortageCauses {
    /** A gap that is the optimiser's choice is told only so far ahead: a later one will be planned again first. */
    private static final int SOON_DAYS = 28;

    /** A shortage is too small to tell if it is less than a unit, and less than this share of a day's use. */
    private static final double CRUMB = 0.5;

    /** From this share of an item's use on, its gaps are told as one. */
    private static final double OFTEN_SHORT = 0.1;

    private final ScheduleModel model;
    private final Horizon horizon;
    private final Map<String, List<Shortage>> shortages;
    private final Obstacles obstacles;

    ShortageCauses(PricedSchedule schedule) {
        model = schedule.model();
        horizon = model.horizon();
        shortages = schedule.shortages().stream().collect(Collectors.groupingBy(Shortage::item));
        obstacles = new Obstacles(schedule);
    }

    List<ScheduleWarning> of(StockCurve stock) {
        DatedItem item = stock.item();
        Map<Kind, ScheduleWarning> found = new EnumMap<>(Kind.class);
        Optional<OpenOrder> late = lateOrder(item);
        Optional<ScheduleWarning> hasten = late.flatMap(order -> hastening(stock, order));
        for (Shortage shortage : shortages.getOrDefault(item.item().name(), List.of())) {
            boolean awaited = late.filter(
                            order -> order.date().equals(shortage.to().plusDays(1)))
                    .isPresent();
            if (shortage.tooEarly()) {
                // One warning for one gap. An order that goes out today on its first possible day cannot come sooner.
                if (awaited && late.filter(this::goesOutToday).isPresent()) {
                    hasten = Optional.empty();
                }
                if (!awaited || hasten.isEmpty()) {
                    found.put(Kind.RUNS_OUT_FIRST, warning(Kind.RUNS_OUT_FIRST, shortage, "", early(item, shortage)));
                }
            } else if (!awaited && !isCrumb(item, shortage)) {
                explained(stock, shortage).ifPresent(warning -> found.putIfAbsent(warning.kind(), warning));
            }
        }
        mostlyShort(stock, found).ifPresent(warning -> {
            found.remove(Kind.GAP);
            found.put(warning.kind(), warning);
        });
        hasten.ifPresent(warning -> found.put(Kind.HASTEN, warning));
        return List.copyOf(found.values());
    }

    /** An item that is bought only when others bring a delivery has many gaps, and the first says too little. */
    private Optional<ScheduleWarning> mostlyShort(StockCurve stock, Map<Kind, ScheduleWarning> found) {
        DatedItem item = stock.item();
        if (!model.pricesShortages()
                || stock.lines().isEmpty()
                || item.item().outlook().alwaysStocked()
                || found.containsKey(Kind.CANNOT_BE_SUPPLIED)) {
            return Optional.empty();
        }
        List<Shortage> gaps = shortages.getOrDefault(item.item().name(), List.of()).stream()
                .filter(shortage -> !shortage.tooEarly())
                .toList();
        double share = gaps.stream().mapToDouble(Shortage::quantity).sum()
                / item.usage().over(horizon.start(), horizon.days());
        if (gaps.size() < 2 || share < OFTEN_SHORT) {
            return Optional.empty();
        }
        String text = Texts.get(
                "advice.notWorthIt.often",
                Texts.excerpt(item.item().name()),
                gaps.get(0).from(),
                Numbers.money(item.risk().orElseThrow().unitCost()),
                Numbers.percent(share, 0));
        return Optional.of(warning(Kind.NOT_WORTH_STOCKING, gaps.get(0), "", Texts.get("advice.notWorthIt.fix", text)));
    }

    private boolean isCrumb(DatedItem item, Shortage shortage) {
        return shortage.quantity() < Math.min(1, CRUMB * item.use(horizon.day(shortage.from())));
    }

    private String early(DatedItem item, Shortage shortage) {
        return obstacles
                .outage(item, 0, item.firstDay())
                .map(obstacle -> both(shortage.message(), obstacle.text()))
                .orElseGet(shortage::message);
    }

    private Optional<ScheduleWarning> explained(StockCurve stock, Shortage shortage) {
        DatedItem item = stock.item();
        if (!model.pricesShortages()) {
            return Optional.of(warning(Kind.CANNOT_BE_SUPPLIED, shortage, "", shortage.message()));
        }
        int from = horizon.day(shortage.from());
        int to = horizon.day(shortage.to());
        Optional<Obstacles.Obstacle> obstacle = obstacles.of(stock, from, to);
        if (obstacle.isPresent()) {
            String text = both(shortage.message(), obstacle.get().text());
            return Optional.of(
                    warning(Kind.CANNOT_BE_SUPPLIED, shortage, obstacle.get().supplier(), text));
        }
        if (stock.lines().isEmpty()
                && to == horizon.days() - 1
                && to - from + 1 >= Math.min(SOON_DAYS, horizon.days() / 2)
                && !item.item().outlook().alwaysStocked()) {
            return Optional.of(warning(
                    Kind.NOT_WORTH_STOCKING,
                    shortage,
                    "",
                    Texts.get("advice.notWorthIt.fix", notWorthIt(item, shortage))));
        }
        return from <= item.firstDay() + SOON_DAYS && to < horizon.days() - 1
                ? Optional.of(warning(Kind.GAP, shortage, "", Texts.get("advice.gap", shortage.message())))
                : Optional.empty();
    }

    private String notWorthIt(DatedItem item, Shortage shortage) {
        String text = Texts.get(
                "advice.notWorthIt",
                Texts.excerpt(shortage.item()),
                shortage.from(),
                Numbers.money(item.risk().orElseThrow().unitCost()));
        double yearly = item.usage().yearly();
        double least = item.offers().stream()
                .mapToDouble(obstacles::smallestAlone)
                .min()
                .orElseThrow();
        return yearly > 0 && least > yearly && Double.isFinite(least)
                ? both(
                        text,
                        Texts.get(
                                "advice.notWorthIt.minimum",
                                Shortage.rounded(least),
                                Numbers.rounded(least / yearly, 1)))
                : text;
    }

    /** The first open order that comes after the item would be short without any line. */
    private Optional<OpenOrder> lateOrder(DatedItem item) {
        List<OpenOrder> expected = model.commitments().expected(item.item().name());
        if (expected.isEmpty()) {
            return Optional.empty();
        }
        LocalDate needed = horizon.date(neededOn(item));
        return expected.stream()
                .filter(order -> order.date().isAfter(needed) && horizon.holds(order.date()) && order.quantity() > 0)
                .min(Comparator.comparing(OpenOrder::date));
    }

    private boolean goesOutToday(OpenOrder open) {
        return model.instance().purchasing().orders().stream()
                .anyMatch(order -> order.supplier().equals(open.supplier())
                        && order.due().equals(open.date())
                        && (order.status() == Order.Status.DRAFT
                                || horizon.start().equals(order.ordered())));
    }

    private int neededOn(DatedItem item) {
        return ScheduleWarnings.firstDayBelow(
                item, model.pricesShortages() ? 0 : item.item().safetyStock());
    }

    /** It is worth asking if the item runs out meanwhile, or if a line is bought to bridge the wait. */
    private Optional<ScheduleWarning> hastening(StockCurve stock, OpenOrder order) {
        int due = horizon.day(order.date());
        boolean runsOut = IntStream.range(0, due).anyMatch(day -> stock.balance(day) < -DatedItem.TOLERANCE);
        boolean bridged =
                stock.lines().stream().anyMatch(line -> line.delivery().isBefore(order.date()));
        LocalDate needed = horizon.date(neededOn(stock.item()));
        if ((!runsOut && !bridged) || due - horizon.day(needed) > SOON_DAYS) {
            return Optional.empty();
        }
        String text = Texts.get(
                bridged ? "advice.hasten.bridged" : "advice.hasten",
                Texts.excerpt(order.item()),
                needed,
                Shortage.rounded(order.quantity()),
                order.date());
        return Optional.of(new ScheduleWarning(Kind.HASTEN, order.item(), order.supplier(), needed, text));
    }

    private static String both(String first, String second) {
        return Texts.get("advice.both", first, second);
    }

    private static ScheduleWarning warning(Kind kind, Shortage shortage, String supplier, String text) {
        return new ScheduleWarning(kind, shortage.item(), supplier, shortage.from(), text);
    }
}
