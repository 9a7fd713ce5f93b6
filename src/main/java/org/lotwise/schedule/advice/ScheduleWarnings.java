package org.lotwise.schedule.advice;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lotwise.cost.Days;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.DeliveryCalendar;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.ItemUse;
import org.lotwise.schedule.Lookahead;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.Shortage;
import org.lotwise.schedule.StockCurve;
import org.lotwise.schedule.StockProjection;
import org.lotwise.schedule.advice.ScheduleWarning.Kind;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Finds a schedule's warnings. */
public final class ScheduleWarnings {
    private final PricedSchedule schedule;
    private final ScheduleModel model;
    private final Horizon horizon;
    private final List<ScheduleWarning> found = new ArrayList<>();

    private ScheduleWarnings(PricedSchedule schedule) {
        this.schedule = schedule;
        model = schedule.model();
        horizon = model.horizon();
    }

    /** The most pressing kinds first, and each kind by date. */
    public static List<ScheduleWarning> of(PricedSchedule schedule, LocalDate today) {
        ScheduleWarnings warnings = new ScheduleWarnings(schedule);
        warnings.ofCount(today);
        warnings.ofLateOrders();
        warnings.ofHorizon();
        warnings.ofItemsLeftOut();
        ShortageCauses causes = new ShortageCauses(schedule);
        OrderReasons reasons = new OrderReasons(schedule);
        schedule.stocks().forEach(stock -> {
            warnings.found.addAll(causes.of(stock));
            warnings.ofExpiries(stock.item());
            warnings.ofLargeLines(stock, reasons);
        });
        warnings.found.sort(Comparator.comparing(ScheduleWarning::kind).thenComparing(ScheduleWarning::date));
        return List.copyOf(warnings.found);
    }

    /** An instance holds no stock below 0, so these come from the draft that it was made of. */
    public static List<ScheduleWarning> ofNegativeStock(Draft draft, Horizon horizon) {
        return draft.rows(Table.ITEMS).stream()
                .filter(item -> item.number(Field.STOCK) < 0)
                .map(item -> new ScheduleWarning(
                        Kind.NEGATIVE_STOCK,
                        item.get(Field.ITEM_NAME),
                        "",
                        horizon.start(),
                        Texts.get(
                                "model.negativeStock",
                                Texts.excerpt(item.get(Field.ITEM_NAME)),
                                item.number(Field.STOCK))))
                .toList();
    }

    private void ofCount(LocalDate today) {
        LocalDate start = horizon.start();
        if (start.isBefore(today)) {
            long age = ChronoUnit.DAYS.between(model.counted(), today);
            add(Kind.OLD_COUNT, "", "", start, Texts.get("advice.oldCount", model.counted(), age, start));
        }
        if (model.counted().isBefore(start)) {
            add(Kind.ESTIMATED_STOCK, "", "", start, Texts.get("schedule.estimatedStock", model.counted(), start));
        }
        long rolled = model.items().stream()
                .filter(item -> item.item().stockEstimated())
                .count();
        if (rolled > 0) {
            add(Kind.ESTIMATED_STOCK, "", "", start, Texts.get("week.estimates", rolled));
        }
    }

    private void ofLateOrders() {
        Map<String, DatedItem> items = model.items().stream()
                .collect(Collectors.toMap(item -> item.item().name(), Function.identity()));
        for (OpenOrder order : model.commitments().overdue()) {
            String text = Texts.get(
                    order.number().isEmpty() ? "advice.overdue" : "advice.overdueNumbered",
                    Shortage.rounded(order.quantity()),
                    Texts.excerpt(order.item()),
                    order.date(),
                    ChronoUnit.DAYS.between(order.date(), model.counted()),
                    Texts.excerpt(order.number()));
            DatedItem item = items.get(order.item());
            int lasts = item == null ? horizon.days() : firstDayBelow(item, 0);
            add(
                    Kind.OVERDUE,
                    order.item(),
                    order.supplier(),
                    order.date(),
                    Texts.get(lasts < horizon.days() ? "advice.overdue.lasts" : "advice.overdue.fix", text, lasts));
        }
        for (Order order : model.instance().purchasing().orders()) {
            if (order.status() == Order.Status.DRAFT
                    && order.due().isBefore(horizon.start())
                    && !order.lines().isEmpty()) {
                String text = Texts.get("advice.pastDraft", Texts.excerpt(order.supplier()), order.due());
                add(Kind.PAST_DRAFT, "", order.supplier(), order.due(), text);
            }
        }
    }

    /** The first day whose evening is below a level if no line is added; the horizon's length if there is none. */
    static int firstDayBelow(DatedItem item, double level) {
        double stock = item.openingStock();
        int day = 0;
        for (; day < item.horizon().days(); day++) {
            stock += item.arriving(day) - item.use(day);
            if (stock < level - item.tolerance()) {
                break;
            }
        }
        return day;
    }

    private void ofHorizon() {
        Lookahead lookahead = new Lookahead(model.instance(), horizon);
        int needed = lookahead.daysNeeded();
        // For each supplier the order that is hidden or bent most stands for the others.
        Comparator<Lookahead.Bent> worst = Comparator.comparing(Lookahead.Bent::hidden)
                .thenComparingInt(bent -> -bent.orderDay())
                .thenComparingDouble(Lookahead.Bent::waste);
        for (Lookahead.Bent bent : lookahead.bent().stream()
                .collect(Collectors.toMap(
                        Lookahead.Bent::supplier, Function.identity(), BinaryOperator.maxBy(worst), LinkedHashMap::new))
                .values()) {
            Offer offer = bent.usual().offer();
            LocalDate sent = horizon.date(bent.orderDay());
            String text = Texts.get(
                    bent.hidden() ? "advice.horizon.hides" : "advice.horizon.cuts",
                    horizon.days(),
                    Texts.excerpt(offer.item()),
                    Texts.excerpt(offer.supplier()),
                    bent.hidden()
                            ? DeliveryCalendar.leadDays(offer)
                            : Math.round(bent.usual().intervalDays()),
                    sent);
            // An order that is cut short by the longest horizon there is has no fix.
            if (needed > horizon.days() || bent.hidden()) {
                add(
                        Kind.HORIZON_TOO_SHORT,
                        offer.item(),
                        offer.supplier(),
                        sent,
                        needed > horizon.days() ? Texts.get("advice.horizon.fix", text, needed) : text);
            }
        }
    }

    private void ofItemsLeftOut() {
        for (Item item : model.unsupplied()) {
            ItemUse use = ItemUse.of(model.instance(), item);
            double stock = StockProjection.of(
                    item.stock(), use, model.commitments().expected(item.name()), model.counted(), horizon.start());
            int lasts = 0;
            while (lasts < horizon.days() && use.over(horizon.start(), lasts + 1L) <= stock + DatedItem.TOLERANCE) {
                lasts++;
            }
            String key = lasts < horizon.days() ? "advice.noOffer" : "advice.noOfferYet";
            LocalDate until = horizon.date(Math.min(lasts, horizon.days() - 1));
            add(Kind.NO_OFFER, item.name(), "", until, Texts.get(key, Texts.excerpt(item.name()), until));
        }
        if (!model.pricesShortages()) {
            Set<String> planned =
                    model.items().stream().map(item -> item.item().name()).collect(Collectors.toSet());
            for (Item item : model.instance().items()) {
                if (!planned.contains(item.name())
                        && item.stock() < item.safetyStock()
                        && model.commitments().expected(item.name()).isEmpty()) {
                    String text =
                            Texts.get("advice.spare", Texts.excerpt(item.name()), item.stock(), item.safetyStock());
                    add(Kind.SPARE_NOT_PLANNED, item.name(), "", horizon.start(), text);
                }
            }
        }
    }

    private void ofExpiries(DatedItem item) {
        if (!item.expiries().isEmpty()) {
            long life = Objects.requireNonNull(item.item().maxCycleDays()).longValue();
            LocalDate first = item.expiries().get(0).from().plusDays(life);
            double quantity = item.expiries().stream()
                    .mapToDouble(DatedItem.Expiry::quantity)
                    .sum();
            String key = model.pricesShortages() ? "advice.expires" : "advice.expiresButCounts";
            String name = item.item().name();
            add(
                    Kind.EXPIRES,
                    name,
                    "",
                    first,
                    Texts.get(key, Texts.excerpt(name), Shortage.rounded(quantity), life, first));
        }
    }

    /** Only an item's first such line. */
    private void ofLargeLines(StockCurve stock, OrderReasons reasons) {
        ItemUse use = stock.item().usage();
        for (PricedOrderLine line : stock.lines()) {
            double year = use.over(line.delivery(), (long) Days.PER_YEAR);
            double lacking = Math.max(0, line.item().safetyStock() - stock.before(horizon.day(line.delivery())));
            if (use.yearly() > 0 && line.quantity() - lacking > year * (1 + Tolerance.RELATIVE)) {
                Delivery delivery = schedule.deliveries().stream()
                        .filter(its -> its.date().equals(line.delivery())
                                && its.supplier().name().equals(line.offer().supplier()))
                        .findFirst()
                        .orElseThrow();
                String reason = reasons.of(delivery, line);
                if (reason.isEmpty()) {
                    reason = line.packs() == 1 && line.quantity() > 1
                            ? Texts.get("advice.large.pack", line.offer().packSize())
                            : Texts.get("advice.large.cheaper");
                }
                String text = Texts.get(
                        "advice.large",
                        Texts.excerpt(line.item().name()),
                        line.quantity(),
                        line.delivery(),
                        Numbers.rounded(1 + (line.quantity() - year) / use.yearly(), 1),
                        reason);
                add(Kind.LARGE_LINE, line.item().name(), line.offer().supplier(), line.orderDate(), text);
                return;
            }
        }
    }

    private void add(Kind kind, String item, String supplier, LocalDate date, String text) {
        found.add(new ScheduleWarning(kind, item, supplier, date, text));
    }
}
