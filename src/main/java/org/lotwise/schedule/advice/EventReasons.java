package org.lotwise.schedule.advice;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Event;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.text.Texts;

/** Says which event a line is bought for, if any. */
final class EventReasons {
    private final ScheduleModel model;
    private final List<Event> events;

    EventReasons(ScheduleModel model) {
        this.model = model;
        events = model.instance().outlook().events();
    }

    /**
     * The line must last until a day, which is that of the item's next line or the horizon's end.
     *
     * @param nextOrder the order date of that line; null if there is none
     */
    Optional<String> of(DatedItem item, PricedOrderLine line, LocalDate until, @Nullable LocalDate nextOrder) {
        return events.isEmpty()
                ? Optional.empty()
                : extraUse(item, line, until)
                        .or(() -> price(line, Objects.requireNonNullElse(nextOrder, until)))
                        .or(() -> outage(item, line, until));
    }

    private static Optional<String> extraUse(DatedItem item, PricedOrderLine line, LocalDate until) {
        return item.usage().extras().stream()
                .filter(event -> event.quantity() > 0 && overlaps(event, line.delivery(), until))
                .findFirst()
                .map(event -> event.note().isBlank()
                        ? Texts.get("schedule.why.extraUse", Objects.requireNonNull(event.from()))
                        : Texts.get(
                                "schedule.why.job", Objects.requireNonNull(event.from()), Texts.excerpt(event.note())));
    }

    private Optional<String> price(PricedOrderLine line, LocalDate nextOrder) {
        for (Event event : model.prices().of(line.offer())) {
            LocalDate from = event.from();
            LocalDate to = event.to();
            if (event.change() > 0 && from != null && from.isAfter(line.orderDate()) && !from.isAfter(nextOrder)) {
                return Optional.of(Texts.get("schedule.why.priceRise", from));
            }
            if (event.change() < 0 && to != null && event.holdsOn(line.orderDate())) {
                return Optional.of(Texts.get("schedule.why.promotion", to));
            }
        }
        return Optional.empty();
    }

    private Optional<String> outage(DatedItem item, PricedOrderLine line, LocalDate until) {
        for (Event event : events) {
            if (event.kind() != Event.Kind.UNAVAILABLE || !overlaps(event, line.delivery(), until)) {
                continue;
            }
            LocalDate to = event.to();
            if (event.concerns(line.offer())) {
                return Optional.of(
                        to == null ? Texts.get("schedule.why.lastChance") : Texts.get("schedule.why.outage", to));
            }
            boolean standsIn = item.offers().stream()
                    .anyMatch(other -> event.concerns(other) && Replay.bill(other, line.quantity()) < line.amount());
            if (standsIn && event.holdsOn(line.delivery())) {
                return Optional.of(Texts.get("schedule.why.standIn", Texts.excerpt(event.supplier())));
            }
        }
        return Optional.empty();
    }

    /** Whether it holds on any day from one up to another. */
    private static boolean overlaps(Event event, LocalDate first, LocalDate end) {
        LocalDate from = event.from();
        LocalDate last = event.lastDay();
        return (from == null || from.isBefore(end)) && (last == null || !last.isBefore(first));
    }
}
