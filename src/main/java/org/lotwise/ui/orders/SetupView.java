package org.lotwise.ui.orders;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Problem;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.ImportRequest;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.task.Watch;

/** What the orders still need, with the way to each thing. It is gone once they can be made from a known stock. */
final class SetupView {
    /** A step is done once any of its fields is filled in. It leads to the first. */
    private record Step(String key, Field target, List<Field> fields) {
        boolean isDone(Draft draft) {
            return draft.uses(fields::contains);
        }
    }

    private static final List<Step> STEPS = List.of(
            new Step("orders.setup.items", Field.ITEM_NAME, List.of(Field.DEMAND, Field.HISTORY)),
            new Step("orders.setup.prices", Field.SUPPLIER_NAME, List.of(Field.PRICE)),
            new Step("orders.setup.cost", Field.MAJOR_COST, List.of(Field.MAJOR_COST, Field.MAJOR_COST_1)),
            new Step("orders.setup.stock", Field.STOCK, List.of(Field.STOCK)));

    private SetupView() {}

    static Node of(Workspace workspace) {
        ObservableValue<ReviewedDraft> reviewed = workspace.document().reviewed();
        ObservableValue<Boolean> blocked = Watch.derive(
                () -> reviewed.getValue().forOrders().isEmpty()
                        && reviewed.getValue().errorCount() > 0,
                reviewed);
        VBox steps = Layouts.column();
        Watch.now(
                () -> {
                    if (blocked.getValue()) {
                        fill(steps, workspace, reviewed.getValue());
                    }
                },
                reviewed);
        Card card = Controls.named(new Card(Texts.get("orders.setup"), steps), "orders-setup");
        VBox.setVgrow(card, Priority.NEVER);
        ObservableValue<Boolean> uncounted = whenReady(reviewed, draft -> !draft.uses(Field.STOCK::equals));
        // Only a buyer's file is asked, since a textbook case has no lead times on purpose.
        ObservableValue<Boolean> instant = whenReady(
                reviewed,
                draft -> UsualOutlook.isPriced(draft)
                        && !draft.uses(field -> field == Field.LEAD_TIME || field == Field.SUPPLIER_LEAD_TIME));
        return Controls.shownIf(
                Watch.derive(
                        () -> blocked.getValue() || uncounted.getValue() || instant.getValue(),
                        blocked,
                        uncounted,
                        instant),
                Layouts.column(
                        Controls.shownIf(blocked, card),
                        Controls.shownIf(uncounted, assumption(workspace, "orders.noStock", Field.STOCK)),
                        Controls.shownIf(
                                instant, assumption(workspace, "orders.noLeadTimes", Field.SUPPLIER_LEAD_TIME))));
    }

    private static ObservableValue<Boolean> whenReady(ObservableValue<ReviewedDraft> reviewed, Predicate<Draft> test) {
        return Watch.derive(
                () -> reviewed.getValue().forOrders().isPresent()
                        && test.test(reviewed.getValue().draft()),
                reviewed);
    }

    private static Node assumption(Workspace workspace, String key, Field field) {
        return Controls.styled(
                Layouts.row(Layouts.growing(Controls.paragraph(Texts.get(key))), go(workspace, new Cell(field, 0))),
                "reasons");
    }

    private static void fill(VBox steps, Workspace workspace, ReviewedDraft reviewed) {
        Predicate<Step> done = step -> step.isDone(reviewed.draft());
        steps.getChildren().clear();
        if (!STEPS.stream().allMatch(done)) {
            for (Step step : STEPS) {
                steps.getChildren()
                        .add(Controls.styled(
                                Layouts.row(
                                        new FontIcon(done.test(step) ? Feather.CHECK_CIRCLE : Feather.CIRCLE),
                                        Layouts.growing(new VBox(
                                                Controls.paragraph(Texts.get(step.key()), "card-title"),
                                                Controls.paragraph(Texts.get(step.key() + ".hint"), "help"))),
                                        go(workspace, new Cell(step.target(), 0))),
                                done.test(step) ? "step-done" : "step-open"));
            }
            steps.getChildren()
                    .add(Layouts.row(
                            Layouts.growing(Controls.paragraph(Texts.get("orders.setup.sheets"))),
                            OrderActions.button(
                                    "app.menu.import",
                                    Feather.UPLOAD,
                                    "setup-import",
                                    () -> steps.fireEvent(new ImportRequest()))));
        }
        if (STEPS.stream().limit(STEPS.size() - 1L).allMatch(done)) {
            Problem first = reviewed.problems().get(0);
            steps.getChildren()
                    .add(Controls.styled(
                            Layouts.row(
                                    Layouts.growing(Controls.paragraph(Texts.get(
                                            "orders.setup.problems", reviewed.errorCount(), reviewed.describe(first)))),
                                    go(workspace, first.cell())),
                            "alarm"));
        }
    }

    private static Node go(Workspace workspace, Cell cell) {
        return OrderActions.button("orders.setup.go", Feather.ARROW_RIGHT, "setup-go", () -> workspace.reveal(cell));
    }
}
