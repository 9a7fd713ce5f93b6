package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Replay;

/**
 * A careful spreadsheet. On its rhythm each item is ordered up to its mean use until the delivery after this one, plus a
 * safety stock. An order is rounded up to a near price break, to the supplier's minimum, and to a near free delivery.
 */
final class ReorderRule implements Policy {
    /** The normal distribution's 99% point. */
    private static final double SAFETY_FACTOR = 2.33;

    private static final double NEAR_BREAK = 1.5;
    private static final double LONGEST_CYCLES = 1.2;
    private static final double NEAR_FREE_DELIVERY = 0.8;
    private static final int LONGEST_WAIT_DAYS = 1_000;
    private static final int FILLING_STEPS = 1_000;

    private final Trial trial;
    private final Map<String, List<Rhythm>> bySupplier;
    private final Set<String> everHeld = new HashSet<>();

    ReorderRule(Trial trial, List<Rhythm> rhythms) {
        this.trial = trial;
        bySupplier = rhythms.stream()
                .collect(Collectors.groupingBy(
                        rhythm -> rhythm.offer().supplier(), LinkedHashMap::new, Collectors.toList()));
    }

    @Override
    public List<Purchase> order(Morning morning) {
        long week = ChronoUnit.WEEKS.between(trial.from(), morning.day());
        Map<String, Double> coming = new HashMap<>();
        morning.coming().forEach(line -> coming.merge(line.offer().item(), line.quantity(), Double::sum));
        List<Purchase> sent = new ArrayList<>();
        bySupplier.forEach((name, rhythms) -> {
            Supplier supplier = trial.supplier(name);
            List<LocalDate> days = deliveryDays(supplier, rhythms, morning.day());
            Map<LocalDate, List<Purchase>> deliveries = new TreeMap<>();
            for (Rhythm rhythm : rhythms) {
                double held = morning.stock().applyAsDouble(rhythm.item())
                        + coming.getOrDefault(rhythm.item().name(), 0.0);
                if (held > 0) {
                    everHeld.add(rhythm.item().name());
                }
                // A new item's first order does not wait for the rhythm.
                boolean due = week % everyWeeks(rhythm) == 0
                        || !everHeld.contains(rhythm.item().name());
                if (due && !days.isEmpty()) {
                    lines(rhythm, held, morning.day(), days)
                            .forEach(line -> deliveries
                                    .computeIfAbsent(line.delivery(), absent -> new ArrayList<>())
                                    .add(line));
                }
            }
            for (List<Purchase> lines : deliveries.values()) {
                fillUp(lines, supplier);
                sent.addAll(lines);
            }
        });
        return sent;
    }

    /** The first that the supplier's slowest item can make, since one delivery brings all, and those of the week after it. */
    private List<LocalDate> deliveryDays(Supplier supplier, List<Rhythm> rhythms, LocalDate today) {
        double lead = rhythms.stream()
                .mapToDouble(rhythm -> rhythm.offer().leadTimeDays())
                .max()
                .orElse(0);
        return today.plusDays((long) Math.ceil(Math.min(LONGEST_WAIT_DAYS, lead)))
                .datesUntil(today.plusDays(LONGEST_WAIT_DAYS))
                .filter(day -> trial.delivers(supplier, day))
                .limit(1)
                .flatMap(first -> first.datesUntil(first.plusWeeks(1)))
                .filter(day -> trial.delivers(supplier, day))
                .toList();
    }

    /** One line, or several in the week for an item that does not keep or is wanted that often. */
    private static List<Purchase> lines(Rhythm rhythm, double heldAtFirst, LocalDate today, List<LocalDate> days) {
        WeeklyUse use = WeeklyUse.before(rhythm.item(), today);
        LocalDate end = days.get(0).plusWeeks(everyWeeks(rhythm));
        long longestGap = (long) Math.ceil(7 * Math.min(rhythm.everyWeeks(), lifeWeeks(rhythm)) - 1e-9);
        List<Purchase> lines = new ArrayList<>();
        double held = heldAtFirst;
        for (int at = 0; at < days.size(); ) {
            LocalDate delivery = days.get(at);
            LocalDate latest = delivery.plusDays(longestGap);
            int next = latest.isBefore(end) ? at + 1 : days.size();
            while (next + 1 < days.size() && !days.get(next + 1).isAfter(latest)) {
                next++;
            }
            double wait = ChronoUnit.DAYS.between(today, delivery) / 7.0;
            double weeks = ChronoUnit.DAYS.between(today, next < days.size() ? days.get(next) : end) / 7.0;
            double units = units(rhythm, use, held, wait, weeks);
            if (units > 0) {
                lines.add(new Purchase(today, delivery, rhythm.offer(), units));
            }
            held += units;
            at = next;
        }
        return lines;
    }

    /** The wait is until the delivery, and the weeks are until the one after it. */
    private static double units(Rhythm rhythm, WeeklyUse use, double held, double wait, double weeks) {
        double safety =
                rhythm.safetyStock() > 0 ? rhythm.safetyStock() : SAFETY_FACTOR * use.deviation() * Math.sqrt(weeks);
        double keeps = use.mean() * lifeWeeks(rhythm);
        double need = use.mean() * weeks + safety - held;
        if (Double.isFinite(keeps)) {
            need = Math.min(need, keeps - Math.max(0, held - use.mean() * wait));
        }
        if (need <= 0) {
            return 0;
        }
        Offer offer = rhythm.offer();
        double lots = rhythm.lotUnits() > 0 ? Math.ceil(need / rhythm.lotUnits()) * rhythm.lotUnits() : need;
        double units = inPacks(offer, Math.max(lots, offer.minimumOrder()));
        double deepest = offer.prices().get(offer.prices().size() - 1).from();
        boolean worthReaching = rhythm.cycleWeeks() > 0
                && units < deepest
                && !(deepest > keeps)
                && deepest <= Math.max(NEAR_BREAK * units, LONGEST_CYCLES * use.mean() * rhythm.cycleWeeks());
        return worthReaching ? inPacks(offer, deepest) : units;
    }

    /** Adds packs to the lines in turn. */
    private static void fillUp(List<Purchase> lines, Supplier supplier) {
        double free = Objects.requireNonNullElse(supplier.freeDeliveryFrom(), 0.0);
        double value = lines.stream().mapToDouble(Purchase::amount).sum();
        for (int turn = 0; value > 0; turn++) {
            double goal = value > NEAR_FREE_DELIVERY * free
                    ? Math.max(free, supplier.minimumOrderValue())
                    : supplier.minimumOrderValue();
            if (Tolerance.reaches(value, goal)) {
                return;
            }
            int at = turn % lines.size();
            Purchase line = lines.get(at);
            Offer offer = line.offer();
            // Tiny packs go in by the handful, so that this ends soon.
            double more = line.amount() > 0 ? line.quantity() * goal / line.amount() / FILLING_STEPS : 0;
            if (line.amount() > 0) {
                lines.set(
                        at,
                        new Purchase(
                                line.sent(),
                                line.delivery(),
                                offer,
                                inPacks(offer, line.quantity() + Math.max(offer.packSize(), more))));
            }
            value += lines.get(at).amount() - line.amount();
        }
    }

    private static int everyWeeks(Rhythm rhythm) {
        return (int) Math.max(1, Math.floor(Math.min(rhythm.everyWeeks(), lifeWeeks(rhythm))));
    }

    private static double lifeWeeks(Rhythm rhythm) {
        return Objects.requireNonNullElse(rhythm.item().item().maxCycleDays(), Double.POSITIVE_INFINITY) / 7;
    }

    private static double inPacks(Offer offer, double units) {
        return Replay.quantity(offer, Math.max(1, (long) Math.ceil(units / offer.packSize() - 1e-9)));
    }
}
