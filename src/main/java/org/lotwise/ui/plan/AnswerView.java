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
    /** More would push the charts out of view. */
    private static final int MOST_AT_FIRST = 4;

    private AnswerView() {}

    static Node of(PlanViewModel viewModel) {
        VBox rows = Controls.named(Controls.styled(new VBox(), "panel", "answer"), "plan-answer");
        BooleanProperty all = new SimpleBooleanProperty();
        Watch.now(
                () -> {
                    List<SupplierDeliveries> rounds = viewModel.rounds.get();
                    int shown = all.get() || rounds.size() <= MOST_AT_FIRST ? rounds.size() : MOST_AT_FIRST - 1;
                    rows.getChildren()
                            .setAll(rounds.stream()
                                    .limit(shown)
                                    .map(round -> row(
                                            round,
                                            viewModel
                                                    .worth
                                                    .value()
                                                    .orElse(Map.of())
                                                    .getOrDefault(round.supplier(), "")))
                                    .toList());
                    if (shown < rounds.size()) {
                        Hyperlink more = new Hyperlink(Texts.get("plan.moreSuppliers", rounds.size() - shown));
                        more.setOnAction(event -> all.set(true));
                        rows.getChildren().add(more);
                    }
                },
                viewModel.rounds,
                viewModel.worth.valueProperty(),
                all);
        return Controls.shownIf(Watch.derive(() -> !viewModel.rounds.get().isEmpty(), viewModel.rounds), rows);
    }

    private static Node row(SupplierDeliveries round, String worth) {
        Label value = Controls.label(worth, "help");
        value.setMinWidth(Region.USE_PREF_SIZE);
        value.setTooltip(Controls.tooltip(Texts.get("whatIf.worth.hint")));
        return Layouts.row(Layouts.growing(Controls.paragraph(round.sentence())), value);
    }
}
