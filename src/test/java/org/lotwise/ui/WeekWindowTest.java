package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;

/** Two weeks of a buyer, with mouse and keys. */
class WeekWindowTest extends WindowTestBase {
    private volatile Instant now = ViewModelTestBase.CLOCK.instant();

    @Override
    protected Clock clock() {
        return ((InstantSource) () -> now).withZone(ZoneId.of("UTC"));
    }

    @Test
    void sendsWhatIsDueAndComesBackNextMonday() {
        Path file = folder.resolve("cafe.json");
        InstanceFiles.save(
                Draft.of(Sample.CAFE.instance().toBuilder()
                        .horizonDays(21)
                        .openOrders(List.of())
                        .build()),
                file);
        reopen(file);
        clickOn("#page-orders");
        awaitOrders();

        clickOn(cell("#due-0", 0, 1));
        String packs = column("#due-0", 1).get(0);
        keys("0\n");
        awaitText("#order-changes", "Your changes cost");
        assertThat(String.join(" ", words("#order-changes")))
                .contains(column("#due-0", 0).get(0));
        clickOn("Undo my changes");
        assertThat(column("#due-0", 1).get(0)).isEqualTo(packs);

        prompts.target = folder.resolve("order.pdf");
        clickOn("#due-0-save").clickOn("Save as PDF…");
        await(() -> Files.exists(prompts.target));
        sendFirst();
        sendFirst();
        shortcut(KeyCode.S);
        await(() -> !workspace().document().unsaved().get());
        List<OpenOrder> open = InstanceJson.read(file).openOrders();
        assertThat(open.stream().map(OpenOrder::number).distinct()).containsExactly("PO-20270104-1", "PO-20270104-2");
        awaitText("#on-the-way", open.size() + " order lines");
        interact(() -> lookup("#show-open-orders").query().requestFocus());
        type(KeyCode.SPACE);
        await(() ->
                lookup("#open-orders").tryQuery().filter(Node::isFocusWithin).isPresent());

        now = now.plus(Duration.ofDays(7));
        reopen(file);
        awaitText("#old-count", "7 days ago");
        clickOn("#columns-stock").clickOn(cell("#open-orders", 0, 0)).clickOn("#receive-order");
        awaitText("#status", "in stock");
        clickOn("#roll-forward");
        awaitText("#status", "estimates");
        assertThat(column("#items", 1).subList(0, 8)).allMatch(stock -> stock.startsWith("≈"));
        clickOn("#count");
        keys("m-01 70");
        clickOn("#take-count");
        awaitText("#status", "The count is in");
        assertThat(column("#items", 1).get(2)).isEqualTo("70");

        clickOn("#page-orders");
        awaitOrders();
        awaitText("#orders-summary", "Orders from 2027-01-11");
        awaitText("#orders-moved", "The orders of the next two weeks");
        sendFirst();
        assertThat(workspace().document().draft().names(Field.OPEN_NUMBER))
                .contains("PO-20270111-3")
                .doesNotContain("PO-20270104-1");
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
        doubleClickOn("#solve");
        await(() -> workspace().solving().history().get().size() > 100
                || workspace().solving().result().isPresent());
        assertThat(workspace().solving().result()).isEmpty();
        interact(workspace()::stop);
    }

    @Test
    void aSafetyStockIsFilledInOnlyWhenAskedFor() {
        open(Sample.CLASSROOM);
        clickOn("#columns-stock").clickOn("#suggest-safety");
        awaitText("#safety-suggestion", "Paper: ");
        assertThat(column("#items", 2)).containsOnly("");
        clickOn("#use-safety");
        awaitText("#safety-suggestion", "Paper: " + column("#items", 2).get(0) + " units");
        assertThat(column("#items", 2).get(1)).isEmpty();
    }

    private void reopen(Path file) {
        int before = workspace().document().openings().get();
        prompts.files = List.of(file);
        shortcut(KeyCode.O);
        await(() -> workspace().document().openings().get() > before);
        clickOn("#page-items");
    }

    private void sendFirst() {
        int before = workspace().document().draft().rows(Table.OPEN_ORDERS).size();
        clickOn("#due-0-sent");
        await(() -> workspace().document().draft().rows(Table.OPEN_ORDERS).size() > before);
        awaitOrders();
    }

    private void awaitOrders() {
        await(() -> workspace().scheduling().run().value().isPresent()
                && !workspace().scheduling().outOfDate().get()
                && !workspace().scheduling().run().running().get());
    }
}
