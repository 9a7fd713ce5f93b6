package org.lotwise.ui.plan;

import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lotwise.analysis.supplier.SupplierDeliveries;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.task.Watch;

/** The plan by supplier, in sentences, and what each supplier is worth. */
final class AnswerView {
    /** The most suppliers that are listed unasked; more would push the charts out of view. */
    private static final int MOST_AT_FIRST = 4;

    private AnswerView() {}

    static Node of(PlanViewModel viewModel) {
        VBox rows = Controls.named(Controls.styled(new VBox(), "panel", "answer"), "plan-answer");
        BooleanProperty all = new SimpleBooleanProperty();
        Watch.now(
                () -> {
                    List<SupplierDeliveries> suppliers = viewModel.suppliers.get();
                    int shown = all.get() || suppliers.size() <= MOST_AT_FIRST ? suppliers.size() : MOST_AT_FIRST - 1;
                    rows.getChildren()
                            .setAll(suppliers.stream()
                                    .limit(shown)
                                    .map(deliveries -> row(
                                            deliveries,
                                            viewModel
                                                    .worth
                                                    .value()
                                                    .orElse(Map.of())
                                                    .getOrDefault(deliveries.supplier(), "")))
                                    .toList());
                    if (shown < suppliers.size()) {
                        Hyperlink more = new Hyperlink(Texts.get("plan.moreSuppliers", suppliers.size() - shown));
                        more.setOnAction(event -> all.set(true));
                        rows.getChildren().add(more);
                    }
                },
                viewModel.suppliers,
                viewModel.worth.valueProperty(),
                all);
        return Controls.shownIf(Watch.derive(() -> !viewModel.suppliers.get().isEmpty(), viewModel.suppliers), rows);
    }

    private static Node row(SupplierDeliveries deliveries, String worth) {
        Label value = Controls.label(worth, "help");
        value.setMinWidth(Region.USE_PREF_SIZE);
        value.setTooltip(Controls.tooltip(Texts.get("whatIf.worth.hint")));
        return Layouts.row(Layouts.growing(Controls.paragraph(deliveries.sentence())), value);
    }
}
