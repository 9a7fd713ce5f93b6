package org.lotwise.ui.orders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.analysis.orders.DueOrders;
import org.lotwise.analysis.orders.PurchaseOrder;
import org.lotwise.analysis.orders.StockBook;
import org.lotwise.analysis.orders.UnsentOrders;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.order.PurchaseOrderFiles;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;

/** One order that is due: its lines, whose packs can be changed, and its way to the supplier. */
final class DueOrderViewModel implements GridSource {
    private static final int PACKS = 1;
    private static final double MOST_PACKS = 1e9;

    final GridViewModel grid;

    private final Workspace workspace;
    private final OrdersViewModel orders;
    private final Delivery found;
    private final ResultTable asFound;
    private final PricedSchedule schedule;
    private ResultTable changed = ResultTable.EMPTY;
    private Optional<Delivery> present = Optional.empty();
    private Map<String, Integer> rowOfItem = Map.of();

    /** The delivery is as the optimiser found it, so that a line that was set to 0 keeps its row. */
    DueOrderViewModel(Workspace workspace, OrdersViewModel orders, Delivery found) {
        this.workspace = workspace;
        this.orders = orders;
        this.found = found;
        schedule = orders.run.value().orElseThrow().found().schedule();
        asFound = orders.run
                .value()
                .orElseThrow()
                .tables()
                .lines(new Delivery(found.date(), found.supplier(), List.of()));
        follow();
        grid = new GridViewModel(workspace, this);
    }

    /** Reads the schedule again after a change of any line. */
    void follow() {
        orders.run.value().ifPresent(made -> {
            present = made.result().schedule().deliveries().stream()
                    .filter(its ->
                            its.date().equals(found.date()) && its.supplier().equals(found.supplier()))
                    .findFirst();
            changed = present.map(made.tables()::lines).orElse(ResultTable.EMPTY);
            List<PricedOrderLine> lines = present.map(Delivery::lines).orElse(List.of());
            rowOfItem = IntStream.range(0, lines.size())
                    .boxed()
                    .collect(Collectors.toMap(row -> lines.get(row).item().name(), Function.identity()));
        });
    }

    String heading() {
        return orders.heading(found);
    }

    String itemAt(int row) {
        return found.lines().get(row).item().name();
    }

    /** The sums of its purchase order. */
    String total() {
        return present.map(delivery -> {
                    PurchaseOrder order = document(delivery, "");
                    return Texts.get(
                            "orders.total",
                            order.written(order.goods()),
                            DueOrders.fee(delivery),
                            Money.of(order.total().doubleValue(), order.currency()));
                })
                .orElse("");
    }

    /** Not while it has no line, or is being planned again, or is out of date. */
    boolean canBeSent() {
        return present.isPresent()
                && !orders.run.running().get()
                && !workspace.scheduling().outOfDate().get();
    }

    void save(String extension) {
        withOrder(order -> workspace
                .exports()
                .saveAs(
                        PurchaseOrderFiles.fileName(order),
                        List.of(extension),
                        file -> PurchaseOrderFiles.save(order, file)));
    }

    void copy(Consumer<String> clipboard) {
        withOrder(order -> {
            clipboard.accept(PurchaseOrderFiles.text(order));
            workspace.status().set(Texts.get("week.copied", order.number()));
        });
    }

    void markSent() {
        withOrder(order -> {
            Document document = workspace.document();
            Draft sent = StockBook.sent(
                    document.draft(),
                    orders.run.value().orElseThrow().result().schedule(),
                    present.orElseThrow(),
                    order.number());
            document.edit(UnsentOrders.withoutNumber(UnsentOrders.withoutChanges(sent, schedule, found), found), null);
            workspace.status().set(Texts.get("week.sent", order.number()));
        });
    }

    @Override
    public List<ResultTable.Column> columns() {
        List<ResultTable.Column> columns = new ArrayList<>(asFound.columns());
        columns.set(PACKS, new ResultTable.Column(columns.get(PACKS).title(), Texts.get("week.packs.hint"), true));
        return columns;
    }

    @Override
    public int rowCount() {
        return found.lines().size();
    }

    @Override
    public Value value(int row, int column) {
        Integer at = rowOfItem.get(itemAt(row));
        Value value = at != null
                ? changed.rowAt().apply(at).get(column)
                : column == 0 ? Value.of(itemAt(row)) : column == PACKS ? Value.plain(0) : Value.EMPTY;
        return value.markedIf(column == PACKS
                && !value.data().equals((double) found.lines().get(row).packs()));
    }

    @Override
    public boolean editable(int row, int column) {
        return column == PACKS && !orders.run.running().get();
    }

    @Override
    public void write(List<Entry> entries) {
        Map<OrderLine, Long> packs = new HashMap<>();
        for (Entry entry : entries) {
            Optional<Double> typed = Typing.number(entry.text().isBlank() ? "0" : entry.text())
                    .filter(value -> value >= 0 && value <= MOST_PACKS && value == Math.rint(value));
            if (typed.isEmpty()) {
                workspace.status().set(Texts.get("week.badPacks", Texts.excerpt(entry.text())));
                return;
            }
            packs.put(
                    found.lines().get(entry.row()).line().withPacks(0),
                    typed.get().longValue());
        }
        workspace.status().set("");
        orders.change(packs);
    }

    /** An order gets its number when it first leaves the window, and keeps it until it is sent. */
    private void withOrder(Consumer<PurchaseOrder> action) {
        workspace.document().commitPending();
        if (canBeSent()) {
            Document document = workspace.document();
            String number = UnsentOrders.number(document.draft(), found)
                    .orElseGet(() -> PurchaseOrder.number(
                            workspace.scheduling().today(), Long.toString(document.nextOrderNumber())));
            document.note(UnsentOrders.withNumber(document.draft(), schedule, found, number));
            workspace
                    .document()
                    .whenReviewed(reviewed -> present.ifPresent(delivery -> action.accept(document(delivery, number))));
        }
    }

    /** Names, addresses and codes may have been edited since the orders were made. */
    private PurchaseOrder document(Delivery delivery, String number) {
        Instance instance = workspace
                .document()
                .reviewed()
                .get()
                .forOrders()
                .orElse(schedule.model().instance());
        return PurchaseOrder.of(
                number, delivery, instance, workspace.scheduling().today());
    }
}
