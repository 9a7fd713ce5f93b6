package org.lotwise.purchasing.backtest;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.demand.History;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Outlook;
import org.lotwise.model.Purchasing;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.text.Texts;

/** The weeks and the terms of a back-test, which are the same for every way of ordering. Immutable. */
public final class Trial {
    public static final int USUAL_WEEKS = 52;
    public static final double USUAL_SHORTAGE_RATE = 0.5;

    /** The weeks that are left before the trial to learn from: at least, and where the history has them to spare. */
    private static final int LEAST_WEEKS_TO_LEARN = 4;

    private static final int USUAL_WEEKS_TO_LEARN = 13;

    private final Instance given;
    private final Instance terms;
    private final Scenario scenario;
    private final List<TrialItem> items;
    private final Map<String, Supplier> suppliers;
    private final LocalDate from;
    private final int weeks;

    /**
     * The trial ends with the histories' last whole week.
     *
     * @param wantedWeeks null for as many as the histories allow, up to a year
     * @throws InputException if the histories are too short for that
     */
    public Trial(Instance instance, Scenario scenario, @Nullable Integer wantedWeeks) {
        given = instance;
        this.scenario = scenario;
        Map<String, List<Offer>> offers = instance.allowedOffers();
        items = instance.items().stream()
                .filter(item -> offers.containsKey(item.name()))
                .filter(item -> item.demand() > 0 || item.outlook().history() != null)
                .map(item -> TrialItem.of(item, offers.getOrDefault(item.name(), List.of()), scenario))
                .toList();
        suppliers = instance.suppliers().stream().collect(Collectors.toMap(Supplier::name, supplier -> supplier));
        List<History> histories =
                items.stream().flatMap(item -> item.history().stream()).toList();
        if (histories.isEmpty()) {
            throw new InputException(Texts.get("backtest.noHistory"));
        }
        Set<DayOfWeek> orderDays = instance.purchasing().orderDays();
        DayOfWeek orderDay = orderDays.isEmpty() ? DayOfWeek.MONDAY : Collections.min(orderDays);
        // The middle one, so that a few items that were counted since the last export do not add weeks of no sales.
        LocalDate end = histories.stream()
                .map(History::end)
                .sorted()
                .toList()
                .get(histories.size() / 2)
                .with(TemporalAdjusters.previousOrSame(orderDay));
        LocalDate earliest = histories.stream()
                .map(Trial::firstDayOfTrial)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        weeks = weeks((int) ChronoUnit.WEEKS.between(earliest, end), wantedWeeks);
        from = end.minusWeeks(weeks);
        double rate = Objects.requireNonNullElse(instance.outlook().shortageRate(), USUAL_SHORTAGE_RATE);
        terms = instance
                .withOutlook(new Outlook(rate, instance.outlook().variation(), List.of()))
                .withPurchasing(Purchasing.NONE.withOrderDays(Set.of(orderDay)))
                .toBuilder()
                .openOrders(List.of())
                .startDate(null)
                .build();
    }

    public LocalDate from() {
        return from;
    }

    public int weeks() {
        return weeks;
    }

    /** The day after its last. */
    public LocalDate end() {
        return from.plusWeeks(weeks);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The instance as the buyer gave it. */
    public Instance given() {
        return given;
    }

    public double shortageRate() {
        return Objects.requireNonNull(terms.outlook().shortageRate());
    }

    /** Without what belongs to the present: orders and events. Its items still hold their whole histories. */
    Instance terms() {
        return terms;
    }

    /** The terms, with the trial's items as they stood on some day. */
    Instance instanceOf(List<Item> asTheyStood) {
        return terms.toBuilder()
                .items(asTheyStood)
                .offers(items.stream().flatMap(item -> item.offers().stream()).toList())
                .build();
    }

    List<TrialItem> items() {
        return items;
    }

    Supplier supplier(String name) {
        return Objects.requireNonNull(suppliers.get(name), name);
    }

    /** Whether a supplier can deliver on a day. */
    boolean delivers(Supplier supplier, LocalDate day) {
        return supplier.deliveryDays().contains(day.getDayOfWeek())
                && terms.deliveryDays().contains(day.getDayOfWeek())
                && !terms.closedDates().contains(day);
    }

    private static LocalDate firstDayOfTrial(History history) {
        LocalDate learnt = history.from().plusWeeks(LEAST_WEEKS_TO_LEARN);
        LocalDate firstFigure = history.period(0).end();
        return learnt.isAfter(firstFigure) ? learnt : firstFigure;
    }

    private static int weeks(int most, @Nullable Integer wanted) {
        if (most < LEAST_WEEKS_TO_LEARN) {
            throw new InputException(Texts.get("backtest.tooShort", 2 * LEAST_WEEKS_TO_LEARN));
        }
        if (wanted != null && (wanted < 1 || wanted > most)) {
            throw new InputException(Texts.get("backtest.badWeeks", wanted, most));
        }
        int all = most + LEAST_WEEKS_TO_LEARN;
        return wanted != null ? wanted : Math.min(USUAL_WEEKS, all - Math.min(USUAL_WEEKS_TO_LEARN, all / 2));
    }
}
