package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Item;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Numbers;

/** A buyer's tasks, with mouse and keys. */
class BuyerWindowTest extends WindowTestBase {
    @Test
    void typesAnInstanceSolvesItAndSeesThePlanAndBothCharts() {
        clickOn("#start-new");
        keys("60\t1500\t");
        clickOn(cell("#items", 0, 0));
        keys("Paper\t6 000\t\t1,2\nToner\t1200\t\t2\nStaples\t300\t\t$0.80\n");
        clickOn("#page-suppliers");
        keys("North\nSouth\n");
        clickOn(cell("#offers", 0, 0));
        keys("p\t12\t4.05\nt\t20\t11.95\ns\t15\t2.1\n");
        clickOn(cell("#suppliers", 0, 0)).clickOn(cell("#offers", 0, 0));
        keys("p\t10\t4\nt\t25\t12\ns\t18\t2\n");
        clickOn("#page-discounts").clickOn(cell("#breaks", 6, 0));
        keys("p\tn\t900\t3.94\np\ts\t600\t3.97\nt\tn\t300\t11.85\ns\ts\t150\t1.95");

        solve();

        PricedPlan expected = SolverOptions.DEFAULT
                .solver()
                .solve(CostModel.of(Sample.CLASSROOM.instance(), Scenario.AS_ENTERED))
                .plan();
        assertThat(words("#figure-cost")).containsExactly(Numbers.money(expected.totalCost()));
        assertThat(words("#figure-proof")).containsExactly("Proven optimal");
        assertThat(column("#plan-lines", 0)).containsExactly("Paper", "Toner", "Staples");
        assertThat(column("#plan-lines", 1))
                .isEqualTo(expected.lines().stream()
                        .map(line -> line.offer().supplier())
                        .toList());
        assertThat(String.join(" ", words("#cycle-chart")))
                .contains("T* =", "T₀ =", "T₁ =", Numbers.money(expected.totalCost()));
        assertThat(dots("#cycle-chart .open-spot")).isNotEmpty();
        assertThat(words("#convergence-chart")).contains("Best", "Lower bound");
    }

    @Test
    void aWrongValueStaysInItsCellAndTheProblemListLeadsToIt() {
        open(Sample.PAPER);
        clickOn(cell("#items", 2, 1));
        keys("lots");
        clickOn("#page-discounts").clickOn("#solve");

        awaitText("#problems", "\"lots\" is not a number");
        type(KeyCode.ENTER);

        awaitText("#items", "\"lots\" is not a number");
        assertThat(column("#items", 1).get(2)).isEqualTo("lots");
        assertThat(cell("#items", 2, 1).getPseudoClassStates())
                .extracting(PseudoClass::getPseudoClassName)
                .contains("flag-error", "cursor");
        keys("2400");
        solve();
        assertThat(words("#figure-cost")).containsExactly("109,250.63");
    }

    @Test
    void onlyEscapeDiscardsAnEdit() {
        prompts.target = folder.resolve("saved.json");
        open(Sample.PAPER);
        clickOn(cell("#items", 0, 1));
        keys("1");
        type(KeyCode.ESCAPE).type(KeyCode.DOWN);
        keys("2");
        clickOn(cell("#items", 2, 1));
        keys("3");
        scroll(VerticalDirection.DOWN);
        assertThat(column("#items", 1)).startsWith("600", "2", "3");
        type(KeyCode.DOWN);
        keys("4");
        shortcut(KeyCode.S);
        awaitText("#status", "Saved");

        assertThat(InstanceJson.read(prompts.target).items())
                .extracting(Item::demand)
                .startsWith(600.0, 2.0, 3.0, 4.0);
        assertThat(stage.getTitle()).isEqualTo("saved.json – Lotwise");
    }

    @Test
    void pastesUndoesAndRedoesFromTheKeyboard() {
        open(Sample.CLASSROOM);
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Ink\t1.250\t1\t0,5\r\nGlue\t80\t1\t0,25\r\n")));
        shortcut(KeyCode.DOWN);
        shortcut(KeyCode.V);
        assertThat(column("#items", 1)).containsExactly("6,000", "1,200", "300", "1,250", "80", "");
        assertThat(stage.getTitle()).contains("*");

        shortcut(KeyCode.Z);
        assertThat(column("#items", 0)).containsExactly("Paper", "Toner", "Staples", "");
        assertThat(stage.getTitle()).doesNotContain("*");

        shortcut(KeyCode.Y);
        push(KeyCode.SHIFT, KeyCode.RIGHT);
        shortcut(KeyCode.C);
        assertThat(onUi(() -> Clipboard.getSystemClipboard().getString()).strip())
                .isEqualTo("Ink\t1250");
    }

    @Test
    void aMenusShortcutIsNotTakenForATablesOwn() {
        open(Sample.CLASSROOM);
        clickOn(cell("#items", 1, 1));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);

        assertThat(workspace().settings().dark().get()).isTrue();
        assertThat(workspace().document().unsaved().get()).isFalse();
    }

    @Test
    void termsThatAreInUseCannotBeHidden() {
        open(Sample.CLASSROOM);
        clickOn("#terms").clickOn("#setting-budget");
        keys("5000\n");
        clickOn("#terms");
        shortcut(KeyCode.T);

        assertThat(workspace().termsShown().get()).isTrue();
    }

    @Test
    void importsASheetAfterCorrectingAColumn() throws IOException {
        prompts.files = List.of(Files.writeString(
                folder.resolve("list.csv"), "Item,Xyz,Holding cost,Supplier,Price\nTea,1200,2,North,4.5\n"));
        clickOn("#start-import");
        await(() -> lookup("#meaning-B").tryQuery().isPresent());
        assertThat(words("#meaning-B")).contains("Not used");

        clickOn("#field-demand")
                .clickOn(node -> node.getStyleClass().contains("menu-item")
                        && node.lookup(".label") instanceof Label label
                        && label.getText().equals("B  Xyz"));
        await(() -> words("#import-form").contains("1200 → 1,200 a year"));
        await(() -> !lookup("#import-take").queryButton().isDisabled());
        clickOn("#import-take");

        awaitNode("#items");
        assertThat(column("#items", 1)).containsExactly("1,200", "");
    }

    @Test
    void thePreviewShowsHeadersMeaningsAndNamesInFull() {
        Path workbook = folder.resolve("bakery.xlsx");
        InstanceFiles.save(Sample.BAKERY.load().draft(), workbook);
        prompts.files = List.of(workbook);
        clickOn("#start-import");
        await(() -> lookup("#meaning-B").tryQuery().isPresent());

        assertThat(words(".found-tables")).contains("Caster sugar, 10 kg").noneMatch(text -> text.endsWith("..."));
    }

    @Test
    void exportsTheOrdersAndTheReport() throws IOException {
        open(Sample.BAKERY);
        clickOn("#orders-later");
        awaitNode("#schedule");
        await(() -> !workspace().scheduling().run().running().get());
        interact(() -> lookup("#show-lines").queryAs(ButtonBase.class).fire());
        String total = column("#order-costs", 1).get(column("#order-costs", 1).size() - 1);
        assertThat(dots("#load-chart .column")).hasSizeGreaterThan(2);

        prompts.target = folder.resolve("orders.csv");
        clickOn("#export-orders").clickOn("CSV…");
        awaitText("#status", "Saved");
        assertThat(Files.readAllLines(prompts.target))
                .hasSize(column("#schedule", 0).size() + 1);

        prompts.target = folder.resolve("report.html");
        clickOn("File").clickOn("Report with dated orders…");
        await(() -> Files.exists(prompts.target));
        assertThat(Files.readString(prompts.target)).contains("€53,486.19", "€" + total);
    }

    @Test
    void anInputMethodComposesUndisturbedByCompletion() {
        open(Sample.CLASSROOM);
        clickOn("#page-discounts").clickOn(cell("#breaks", 0, 1));
        List<String> before = column("#breaks", 1);

        compose("n", "");
        compose("", "");
        type(KeyCode.DOWN).type(KeyCode.UP);
        assertThat(column("#breaks", 1)).isEqualTo(before);

        compose("n", "");
        compose("nan", "");
        compose("", "南方");
        type(KeyCode.ENTER);
        assertThat(workspace().document().draft().names(Field.BREAK_SUPPLIER))
                .containsExactlyInAnyOrder("North", "South", "南方");
    }

    @Test
    void aScreenReaderHearsAFieldsValueAndWhatIsTypedIntoATable() {
        open(Sample.CLASSROOM);
        Node field = lookup("#setting-majorCost").query();
        assertThat(onUi(() -> field.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .isEqualTo("60");
        assertThat(onUi(() -> field.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY)))
                .isNotNull();

        clickOn(cell("#items", 1, 1));
        Node editor = stage.getScene().getFocusOwner();
        assertThat(onUi(() -> editor.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .asString()
                .contains("Demand", "1,200");
        keys("77");
        assertThat(onUi(() -> editor.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .isEqualTo("77");
    }

    private void compose(String composed, String committed) {
        List<InputMethodTextRun> runs = composed.isEmpty()
                ? List.of()
                : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
        interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, composed.length())));
    }
}
