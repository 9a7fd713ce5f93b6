package org.lotwise.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lotwise.io.order.PurchaseOrderFiles;
import org.lotwise.model.Instance;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.purchasing.Terms;
import org.lotwise.purchasing.ThisWeek;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Writes the purchase orders of "schedule --due": this week's, and each supplier's next. */
final class DueFiles {
    private DueFiles() {}

    /** The command leaves the data alone and so cannot count; a number names the delivery instead. */
    static void write(PricedSchedule schedule, Path folder, String extension, LocalDate today, Terminal terminal) {
        Instance instance = schedule.model().instance();
        Terms terms = new Terms(instance, schedule.model().horizon().start());
        for (Delivery delivery : due(schedule)) {
            if (delivery.orderDate().isBefore(today)) {
                terminal.warnings(List.of(Texts.get(
                        "po.tooLate",
                        delivery.supplier().name(),
                        WrittenDate.withWeekday(delivery.orderDate()),
                        today)));
                continue;
            }
            String number = OrderBook.number(
                    delivery.date(), "S" + (instance.suppliers().indexOf(delivery.supplier()) + 1));
            PurchaseOrder order = PurchaseOrder.of(
                    terms.quoteOn(Terms.suggestion(delivery), delivery.orderDate())
                            .frozen(number, delivery.orderDate()),
                    instance);
            Path file = folder.resolve(PurchaseOrderFiles.fileName(order) + "." + extension);
            terminal.warnings(PurchaseOrderFiles.save(order, file));
            terminal.notes(List.of(Texts.get("app.saved", file)));
        }
    }

    private static List<Delivery> due(PricedSchedule schedule) {
        List<Delivery> thisWeek = ThisWeek.deliveries(schedule);
        Set<String> seen = new HashSet<>();
        List<Delivery> due = new ArrayList<>();
        for (Delivery delivery : schedule.deliveries()) {
            if (seen.add(delivery.supplier().name()) || thisWeek.contains(delivery)) {
                due.add(delivery);
            }
        }
        due.sort(Comparator.comparing(Delivery::orderDate));
        return due;
    }
}
