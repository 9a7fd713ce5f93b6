package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.Shop;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;

/** A buyer's weeks, with mouse and keys. */
class WeekWindowTest extends WindowTestBase {
    private volatile Instant now = ViewModelTestBase.CLOCK.instant();

    @Override
    protected Clock clock() {
        return ((InstantSource) () -> now).withZone(ZoneId.of("UTC"));
    }

    @Test
    void changesAnOrderPlacesItAndSendsIt() {
        Path file = open(Shop.draft().withSetting(Field.BUYER_NAME, ""));
        clickOn(cell("#order-lines", 0, 1));
        keys("20\n");
        awaitText(".order-card", "Your draft");
        awaitOrders();

        clickOn(".place-order");
        fill("#setting-buyerName", "Corner café");
        clickOn("#form-confirm");
        awaitText(".placed-card", "PO-20270104-1");
        prompts.target = folder.resolve("order.pdf");
        clickOn(".save-pdf");
        await(() -> Files.exists(prompts.target));
        clickOn(".email");
        shortcut(KeyCode.S);
        await(() -> !workspace().document().unsaved().get());

        Order saved = InstanceJson.read(file).purchasing().orders().get(0);
        assertThat(saved.lines().get(0).quantity() / saved.lines().get(0).packSize())
                .isEqualTo(20);
        assertThat(saved.asSent().buyerName()).isEqualTo("Corner café");
        assertThat(prompts.heard).anyMatch(link -> link.startsWith("mailto:?subject=Purchase%20order%20PO-20270104-1"));
    }

    @Test
    void noticesTheNewWeekAndReceivesALateOrderShort() {
        open(Shop.placed().draft());

        now = now.plus(Duration.ofDays(7));
        awaitText("#late-orders", "4 days ago");
        clickOn("#page-stock");
        awaitNode("#stock");
        clickOn(cell("#stock", 0, 1));
        keys("45\n");
        clickOn("#page-orders").clickOn("#late-orders .receive");
        clickOn(cell("#receipt-lines", 0, 2)).write("48").type(KeyCode.ENTER);
        await(() -> lookup("#rest-cancelled").query().getScene().getHeight() > 0);
        press("#rest-cancelled");
        press("#count-included");
        press("#form-confirm");

        awaitText("#status", "the order is closed");
        assertThat(Shop.stock(draft(), "Beans")).isEqualTo(45);
        clickOn("#orders-book");
        assertThat(column("#order-book", 2)).containsExactly("Received short");
    }

    @Test
    void anOrdinaryWeekTakesOneClickForEachDeliveryAndEachOrder() throws IOException {
        open(Shop.draft());
        long orders = 0;
        while (lookup(".place-order").tryQuery().isPresent()) {
            press(".place-order");
            awaitOrders();
            orders++;
        }
        prompts.target = Files.createDirectory(folder.resolve("sent"));
        press(".save-all");
        awaitText("#status", "Saved " + orders + " purchase orders");
        try (Stream<Path> files = Files.list(prompts.target)) {
            assertThat(files.count()).isEqualTo(orders).isGreaterThan(1);
        }

        now = now.plus(Duration.ofDays(14));
        awaitNode(".all-came");
        for (int order = 0; order < orders; order++) {
            press(".all-came");
        }

        assertThat(OrderRows.orders(draft()))
                .hasSize((int) orders)
                .allMatch(order -> order.status() == Order.Status.RECEIVED);
        clickOn("#orders-book").clickOn("#book-search").write("nörth");
        assertThat(column("#order-book", 1)).containsOnly("North");
        write("x");
        awaitText("#order-book", "Nothing matches");
    }

    @Test
    void amendsAnOrderGivesItANewDateAndCancelsIt() {
        open(Shop.placed().draft());
        clickOn("#orders-book");

        clickOn(".more").clickOn("Amend…");
        clickOn(cell("#amendment-lines", 1, 1)).write("3").type(KeyCode.ENTER);
        press("#form-confirm");
        await(() -> lookup("Close").tryQuery().isPresent());
        clickOn("Close").clickOn(".more").clickOn("New date…");
        fill("#new-due .text-field", "12 Jan");
        press("#form-confirm");
        await(() -> order().due().equals(Shop.MONDAY.plusDays(8)));
        clickOn(".more").clickOn("Cancel the order");

        assertThat(column("#order-book", 0)).containsExactly("PO-20270104-1, rev. 1");
        assertThat(order().lines().get(1).cancelled()).isEqualTo(300);
    }

    @Test
    void theStartPageLeadsABuyerThroughWhatIsNeeded() {
        clickOn("#start-ordering");
        awaitText("#orders-setup", "Your suppliers and their prices");

        clickOn(".setup-go");

        awaitNode("#items");
        assertThat(workspace().termsShown().get()).isTrue();
        assertThat(draft().settings().get(Field.SHORTAGE_RATE)).isEqualTo("0.5");
        assertThat(words(".page")).noneMatch(text -> text.contains("is missing"));
    }

    @Test
    void aBuyerWithoutHoldingCostsTakesTheUsualRateOnOrders() {
        Draft shop = Shop.draft();
        open(shop.withRows(
                Table.ITEMS,
                shop.rows(Table.ITEMS).stream()
                        .map(item -> item.with(Field.HOLDING_COST, "").with(Field.HOLDING_RATE, ""))
                        .toList()));
        assertThat(words(".solve-bar")).doesNotContain("Scenario");

        clickOn(".take-usual-rate");

        await(() -> !lookup("#doubts").query().isVisible());
        assertThat(draft().rows(Table.ITEMS))
                .allMatch(item -> item.get(Field.HOLDING_RATE).equals("0.25"));
    }

    @Test
    void theCountGetsTheRoomOfTheHiddenChart() {
        open(Shop.draft());
        clickOn("#page-stock");
        awaitNode("#stock-chart");
        Region table = lookup("#stock").query();
        double height = onUi(table::getHeight);

        clickOn("#fold-below");
        await(() -> table.getHeight() > height + 150);

        clickOn("#below-ahead");
        await(() -> table.getHeight() == height);
    }

    @Test
    void aHolidayThatIsTypedMovesTheOrders() {
        open(Shop.draft());
        clickOn("#page-stock")
                .clickOn(".price-shortages")
                .clickOn("#below-events")
                .clickOn("#add-unavailable");
        await(() -> lookup("#events").query().isFocusWithin());

        keys("South\t2027-01-06\t2027-01-29\n");
        awaitOrders();

        assertThat(onUi(() -> workspace()
                        .scheduling()
                        .run()
                        .value()
                        .orElseThrow()
                        .schedule()
                        .orderLines()))
                .filteredOn(line -> line.supplier().equals("South"))
                .isNotEmpty()
                .noneMatch(line ->
                        line.delivery().getDayOfYear() >= 6 && line.delivery().getDayOfYear() <= 29);
    }

    @Test
    void aDoubleClickOnSolveDoesNotStopTheRun() {
        open(Sample.CLASSROOM);
        interact(() -> workspace()
                .solving()
                .options()
                .set(SolverOptions.DEFAULT
                        .withKind(SolverKind.AHDE)
                        .withEvolution(EvolutionSettings.PAPER.withGenerations(100_000_000))));

        clickOn("#solve");
        secondClickOn("#solve");
        await(() -> workspace().solving().history().get().size() > 100
                || workspace().solving().result().isPresent());

        assertThat(workspace().solving().result()).isEmpty();
        interact(workspace()::stop);
    }

    /** The robot's double click falls apart into two single ones on a busy machine. */
    private void secondClickOn(String query) {
        Node node = lookup(query).query();
        for (EventType<MouseEvent> type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
            interact(() -> node.fireEvent(new MouseEvent(
                    type,
                    0,
                    0,
                    0,
                    0,
                    MouseButton.PRIMARY,
                    2,
                    false,
                    false,
                    false,
                    false,
                    type == MouseEvent.MOUSE_PRESSED,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null)));
        }
    }

    private Path open(Draft draft) {
        Path file = folder.resolve("shop.json");
        InstanceFiles.save(draft, file);
        prompts.files = List.of(file);
        clickOn("#start-open");
        awaitOrders();
        return file;
    }

    private void fill(String field, String text) {
        await(() -> lookup(field).tryQuery().isPresent());
        clickOn(field);
        interact(() -> lookup(field).queryAs(TextInputControl.class).selectAll());
        write(text);
    }

    /** A dialog grows as its questions come up, so the keyboard is surer than the mouse. */
    private void press(String button) {
        interact(() -> lookup(button).query().requestFocus());
        type(KeyCode.SPACE);
    }

    private Draft draft() {
        return onUi(() -> workspace().document().draft());
    }

    private Order order() {
        return OrderRows.orders(workspace().document().draft()).get(0);
    }
}
