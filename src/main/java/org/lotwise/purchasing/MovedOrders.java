package org.lotwise.purchasing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.schedule.OrderLine;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Says what planning again did to the near orders. */
public final class MovedOrders {
    private static final int MOST_NAMED = 5;

    private MovedOrders() {}

    /** "" if there were none. */
    public static String of(Replanning again) {
        if (again.before().isEmpty()) {
            return "";
        }
        Map<OrderLine.Key, Long> before = packs(again.before());
        Map<OrderLine.Key, Long> after = packs(again.after());
        List<OrderLine.Key> moves = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(line -> !Objects.equals(before.get(line), after.get(line)))
                .sorted(Comparator.comparing(OrderLine.Key::delivery))
                .toList();
        Stream<String> named = moves.stream()
                .limit(MOST_NAMED)
                .map(line -> Texts.get(
                                !before.containsKey(line)
                                        ? "week.lineAdded"
                                        : after.containsKey(line) ? "week.lineChanged" : "week.lineDropped",
                                line.supplier(),
                                WrittenDate.withWeekday(line.delivery()),
                                line.item(),
                                before.getOrDefault(line, 0L),
                                after.getOrDefault(line, 0L))
                        + (after.containsKey(line) ? "" : nextDelivery(again, line)));
        String why;
        if (again.unchanged()) {
            why = Texts.get(
                    again.saving() >= Numbers.HALF_A_CENT ? "week.keptAtAPrice" : "week.unchanged",
                    Numbers.money(again.saving()));
        } else if (again.kept()) {
            why = Texts.get("week.keptMostly");
        } else {
            why = Double.isNaN(again.saving())
                    ? Texts.get("week.moved")
                    : Texts.get("week.movedToSave", Numbers.money(again.saving()));
        }
        return Stream.of(
                        Stream.of(why),
                        named,
                        Stream.of(moves.size() - MOST_NAMED)
                                .filter(more -> more > 0)
                                .map(more -> Texts.get("week.moreMoves", more)))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }

    /** So that an item that is only put off does not seem to be given up. */
    private static String nextDelivery(Replanning again, OrderLine.Key dropped) {
        return again.result().schedule().orderLines().stream()
                .filter(line -> line.item().equals(dropped.item()))
                .map(OrderLine::delivery)
                .min(Comparator.naturalOrder())
                .filter(dropped.delivery()::isBefore)
                .map(day -> Texts.get("week.comesNext", WrittenDate.withWeekday(day)))
                .orElse("");
    }

    private static Map<OrderLine.Key, Long> packs(List<OrderLine> lines) {
        return lines.stream()
                .collect(Collectors.toMap(OrderLine::key, OrderLine::packs, Long::sum, LinkedHashMap::new));
    }
}
