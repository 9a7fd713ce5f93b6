package org.lotwise.ui.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.Shop;
import org.lotwise.purchasing.StockBook;
import org.lotwise.purchasing.UsualHolding;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.orders.ReceiptViewModel.Answer;
import org.lotwise.ui.orders.WeekOrder.Stage;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;

class WeekViewModelTest extends ViewModelTestBase {
    private WeekViewModel week;

    @BeforeEach
    void openTheShop() {
        week = new WeekViewModel(workspace);
        show(Shop.draft());
    }

    @Test
    void aFileWithStockOpensOnThisWeeksOrders() {
        assertThat(workspace.page().get()).isEqualTo(Page.ORDERS);
        assertThat(week.orders.get())
                .extracting(order -> order.order().supplier())
                .contains("North", "South");
        assertThat(week.orders.get()).allMatch(order -> order.sendBy().isBefore(MONDAY.plusWeeks(1)));
        assertThat(week.headline.get()).startsWith(week.orders.get().size() + " orders to send");
    }

    @Test
    void ordersFromBeforeAChangeAreNotAnnouncedAsThisWeeks() {
        List<Runnable> waiting = new ArrayList<>();
        Workspace slow = slowWorkspace(waiting);
        WeekViewModel waits = new WeekViewModel(slow);
        Runnable finish = () -> {
            while (!waiting.isEmpty()) {
                waiting.remove(0).run();
            }
        };
        slow.open(Shop.draft(), Optional.empty(), true);
        finish.run();

        slow.document().edit(slow.document().draft().withSetting(Field.MAJOR_COST, "500"), null);

        assertThat(waits.headline.get()).isEqualTo("Planning again after your change…");
        assertThat(waits.moved.get()).isEmpty();
        finish.run();
        assertThat(waits.headline.get()).contains("to send");
        assertThat(waits.moved.get()).startsWith("The orders of the next two weeks");
    }

    @Test
    void whatIsCutFromADraftIsOfferedOnItAndNotAsASecondOrder() {
        show(UsualOutlook.priced(Shop.draft()));
        UnsentOrderViewModel north = card("North");
        int beans =
                north.order().lines().stream().map(Order.Line::item).toList().indexOf("Beans");

        enter(north.grid, beans, OrderLines.PACKS, "0");

        assertThat(week.orders.get())
                .filteredOn(order -> order.order().supplier().equals("North"))
                .singleElement()
                .satisfies(order ->
                        assertThat(order.topUp()).extracting(Order.Line::item).contains("Beans"));
        card("North").addTopUp();
        assertThat(card("North").order().lines().get(beans).quantity()).isPositive();
        assertThat(card("North").shown.get().topUp()).isEmpty();
    }

    @Test
    void aBuyerIsAskedForTheHoldingCostBeforeAnyOrderIsSuggested() {
        Draft shop = UsualOutlook.priced(Shop.draft());
        show(shop.withRows(
                Table.ITEMS,
                shop.rows(Table.ITEMS).stream()
                        .map(item -> item.with(Field.HOLDING_COST, "").with(Field.HOLDING_RATE, ""))
                        .toList()));

        assertThat(week.headline.get()).isEqualTo("First, what does it cost you to keep stock?");
        assertThat(week.orders.get()).isEmpty();
        document.edit(UsualHolding.filled(document.draft(), UsualHolding.RATE), null);
        assertThat(week.orders.get()).isNotEmpty();
    }

    @Test
    void placingAnOrderForAnEmptyShelfAddsNoSecondWarning() {
        show(StockBook.counted(UsualOutlook.priced(Shop.draft()), Map.of("Beans", 1.0), MONDAY));

        card("North").place();

        assertThat(workspace.scheduling().run().value().orElseThrow().warnings())
                .filteredOn(warning -> warning.item().equals("Beans"))
                .extracting(ScheduleWarning::kind)
                .containsExactly(ScheduleWarning.Kind.RUNS_OUT_FIRST);
    }

    @Test
    void anOrderWithALongLeadTimeHasACardThoughItsSupplierComesEarlier() {
        show(example("due-order-without-card")
                .withSetting(Field.STOCK_DATE, MONDAY.toString())
                .withSetting(Field.HORIZON_DAYS, "56"));

        assertThat(week.orders.get())
                .flatMap(order -> order.order().lines())
                .extracting(Order.Line::item)
                .contains("Boiler");
    }

    @Test
    void placingEachOrderInTurnBooksWhatWasShownAndMovesNoOther() {
        List<List<Double>> shown = week.orders.get().stream()
                .map(order -> quantities(order.order()))
                .toList();

        for (int i = 0; i < shown.size(); i++) {
            card(week.orders.get().get(i)).place();
            assertThat(week.orders.get())
                    .extracting(order -> quantities(order.order()))
                    .isEqualTo(shown);
        }

        assertThat(week.orders.get()).allMatch(order -> order.stage() == Stage.PLACED);
        assertThat(week.headline.get()).isEqualTo("Nothing more has to be ordered before Mon 2027-01-11");
    }

    @Test
    void aChangeMakesADraftThatOutlastsPlanningSavingAndOpening() {
        enter(card("North").grid, 0, OrderLines.PACKS, "20");
        UnsentOrderViewModel north = card("North");
        enter(north.grid, north.grid.rowCount() - 1, OrderLines.ITEM, "tea");
        card("North").setNote("Side door");
        Path file = folder.resolve("week.json");
        InstanceJson.save(document.draft(), file);
        show(InstanceJson.open(file).draft().withSetting(Field.MAJOR_COST, "50"));

        card("North").place();

        Order placed = week.book.get().get(0);
        assertThat(placed.number()).isEqualTo("PO-20270104-1");
        assertThat(placed.note()).isEqualTo("Side door");
        assertThat(quantities(placed)).startsWith(120.0).endsWith(10.0);
    }

    @Test
    void whatIsLeftOutOfADraftIsPlannedForAnotherDay() {
        Order milk = card("South").order();

        enter(card("South").grid, 0, OrderLines.PACKS, "0");

        assertThat(workspace.scheduling().run().value().orElseThrow().schedule().orderLines())
                .anyMatch(line -> line.item().equals("Milk"))
                .noneMatch(line -> line.item().equals("Milk") && line.delivery().equals(milk.due()));
    }

    @Test
    void anOrderFromNothingSaysWhatIsMissingAndCannotBePlacedEmpty() {
        Order started = week.startOrder("North").orElseThrow();
        assertThat(card(started).canBePlaced()).isFalse();

        enter(card(started).grid, 0, OrderLines.ITEM, "Tea");

        assertThat(card(started).cautions())
                .containsExactly("€60.00 is missing for the supplier’s minimum of €100.00.");
        assertThat(OrderWords.fee(card(started).quote.get()))
                .isEqualTo("With €15.00 for delivery; €460.00 more makes it free.");
        assertThat(card(started).total()).isEqualTo("€55.00");
    }

    @Test
    void aDateOutOfReachBlocksTheOrderAndOffersTheNextDay() {
        card("North").due.set(MONDAY.plusDays(1));
        UnsentOrderViewModel early = card("North");

        early.place();

        assertThat(column(Field.ORDER_NUMBER)).containsOnly("");
        assertThat(week.orders.get())
                .anyMatch(order -> order.stage() == Stage.SUGGESTED
                        && order.order().lines().get(0).item().equals("Beans"));
        assertThat(early.possibleDay()).contains(MONDAY.plusDays(3));
    }

    @Test
    void whatCannotBeReadChangesNothing() {
        Draft before = document.draft();

        enter(card("North").grid, 0, OrderLines.PACKS, "2.5");
        assertThat(workspace.status().get()).contains("\"2.5\" is not a number of packs");
        UnsentOrderViewModel north = card("North");
        enter(north.grid, north.grid.rowCount() - 1, OrderLines.ITEM, "Milk");

        assertThat(workspace.status().get()).contains("North has no offer for \"Milk\"");
        assertThat(document.draft()).isEqualTo(before);
    }

    @Test
    void aPreviewHasNoNumberAndTakesNone() {
        List<String> copied = new ArrayList<>();

        new OrderDocuments(workspace, copied::add).copy(card("North").preview());

        assertThat(copied.get(0))
                .startsWith("Draft purchase order\nThis is a draft")
                .doesNotContain("PO-");
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void undoingAPlacedOrderAsksFirstAndFreesNoNumber() {
        card("North").place();

        workspace.undo();
        assertThat(column(Field.ORDER_NUMBER)).contains("PO-20270104-1");
        prompts.overwrite = true;
        workspace.undo();
        card("North").place();

        assertThat(column(Field.ORDER_NUMBER)).containsOnly("PO-20270104-2");
    }

    @Test
    void anOverdueOrderIsAQuestionAndNothingIsPlannedOnIt() {
        show(Draft.of(Shop.INSTANCE.toBuilder()
                .stockDate(MONDAY.minusDays(3))
                .openOrders(List.of(new OpenOrder("Beans", 600, MONDAY.minusDays(2), "North", "")))
                .build()));

        assertThat(week.late.get())
                .singleElement()
                .extracting(order -> OrderWords.toCome(order, MONDAY))
                .asString()
                .contains("2 days ago", "Did it come?");
        assertThat(week.countAge.get()).isEqualTo("The stock of 4 items is an estimate, from counts up to 3 days old.");
        assertThat(card("North").cautions()).anyMatch(caution -> caution.contains("A late order also has Beans"));

        assertThat(new ReceiptViewModel(workspace, week.late.get().get(0)).book())
                .isTrue();

        assertThat(week.orders.get())
                .flatMap(order -> order.order().lines())
                .extracting(Order.Line::item)
                .doesNotContain("Beans");
    }

    @Test
    void aShortDeliveryAfterTodaysCountIsBookedOnlyOnceBothQuestionsAreAnswered() {
        show(Shop.placed().draft());
        ReceiptViewModel form = new ReceiptViewModel(workspace, week.book.get().get(0));
        enter(form.grid, 1, ReceiptViewModel.CAME, "sixty");
        assertThat(form.book()).isFalse();
        enter(form.grid, 1, ReceiptViewModel.CAME, "3*20");

        assertThat(form.book()).isFalse();
        assertThat(form.fault.get()).isEqualTo("Say whether the rest will come.");
        form.restComes.set(Answer.YES);
        assertThat(form.book()).isFalse();
        form.counted.set(Answer.NO);
        assertThat(form.book()).isTrue();

        assertThat(Shop.stock(document.draft(), "Cups")).isEqualTo(110);
        assertThat(week.onTheWay.get())
                .flatMap(order -> order.outstanding().toList())
                .extracting(OpenOrder::quantity)
                .containsExactly(40.0);
    }

    @Test
    void anOrderThatWasIssuedIsAskedAboutOnce() {
        show(example("issued-not-sent").withSetting(Field.HORIZON_DAYS, "14"));
        assertThat(card("Hill Roasters").shown.get().stage()).isEqualTo(Stage.ISSUED);

        card("Hill Roasters").markNeverSent();
        show(document.draft());

        assertThat(week.orders.get()).noneMatch(order -> order.stage() == Stage.ISSUED);
        assertThat(quantities(card("Hill Roasters").order())).containsExactly(60.0, 3.5);
    }

    @Test
    void pastOrdersAreFoundByItemSupplierOrNumber() {
        card("North").place();
        card("South").place();
        BookViewModel book = new BookViewModel(workspace, week.book, new OrderDocuments(workspace, text -> {}));

        for (String wanted : List.of("beans", "north", "0104-1")) {
            book.grid.filter().set(wanted);
            assertThat(book.grid.rowCount()).isOne();
            assertThat(book.selected.get()).map(Order::number).contains("PO-20270104-1");
        }
    }

    @Test
    void aChosenSuppliersExportHoldsNoOtherSupplier() throws IOException {
        LaterViewModel later = new LaterViewModel(workspace);
        later.supplier.set("South");
        prompts.target = folder.resolve("orders.csv");

        later.export("csv");

        assertThat(Files.readString(prompts.target)).contains("South").doesNotContain("North");
    }

    @Test
    void anEditPlansAgainByItself() {
        document.edit(document.draft().withSetting(Field.HORIZON_DAYS, "10"), null);

        assertThat(new LaterViewModel(workspace).summary.get()).contains("2027-01-04 to 2027-01-13");
        assertThat(workspace.scheduling().outOfDate().get()).isFalse();
    }

    @Test
    void anItemThatDoesNotPayIsStockedAnywayInOneClick() {
        List<Row> items = new ArrayList<>(Shop.draft().rows(Table.ITEMS));
        items.set(3, items.get(3).with(Field.SHORTAGE_COST, "0.001"));
        show(Shop.draft().withRows(Table.ITEMS, items).withSetting(Field.SHORTAGE_RATE, "0.5"));
        ScheduleWarning warning = workspace.scheduling().run().value().orElseThrow().warnings().stream()
                .filter(its -> its.kind() == ScheduleWarning.Kind.NOT_WORTH_STOCKING)
                .findFirst()
                .orElseThrow();

        new WarningFixes(workspace).of(warning).orElseThrow().action().run();

        assertThat(week.orders.get())
                .flatMap(order -> order.order().lines())
                .extracting(Order.Line::item)
                .contains("Milk");
    }

    private void show(Draft draft) {
        workspace.open(draft, Optional.empty(), true);
    }

    private static Draft example(String name) {
        return InstanceJson.open(Examples.file("book/" + name + ".json")).draft();
    }

    /** The buyer's own draft, or else the first suggestion. */
    private UnsentOrderViewModel card(String supplier) {
        return card(week.orders.get().stream()
                .filter(order -> order.order().supplier().equals(supplier) && order.stage() != Stage.PLACED)
                .min(Comparator.comparing(order -> order.stage() == Stage.SUGGESTED))
                .orElseThrow());
    }

    private UnsentOrderViewModel card(Order draft) {
        return card(week.orders.get().stream()
                .filter(order -> order.order().supplier().equals(draft.supplier())
                        && order.order().due().equals(draft.due()))
                .findFirst()
                .orElseThrow());
    }

    private UnsentOrderViewModel card(WeekOrder order) {
        return new UnsentOrderViewModel(
                workspace, order, workspace.scheduling().terms().orElseThrow());
    }

    private static List<Double> quantities(Order order) {
        return order.lines().stream().map(Order.Line::quantity).toList();
    }
}
