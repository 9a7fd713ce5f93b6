package org.lotwise.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.whatif.WhatIf;
import org.lotwise.analysis.whatif.WhatIfTables;
import org.lotwise.analysis.whatif.WhatIfs;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Tries changes without making them. */
final class WhatIfView {
    private WhatIfView() {}

    static Node of(Workspace workspace) {
        WhatIfViewModel viewModel = new WhatIfViewModel(workspace);
        Job<WhatIfs> job = viewModel.tried;
        ResultParts<WhatIfs> parts = new ResultParts<>(workspace, job);
        return Layouts.page(
                controls(viewModel),
                Controls.named(Controls.paragraph(viewModel.fault, "fault"), "what-if-fault"),
                JobBar.until(
                        job,
                        Feather.HELP_CIRCLE,
                        Texts.get("whatIf.none"),
                        () -> Layouts.column(
                                findings(viewModel),
                                parts.exactOnly(),
                                parts.table(WhatIfTables::summary, "what-if-summary", "whatIf.summary"),
                                parts.table(WhatIfTables::changedLines, "what-if-lines", "whatIf.changedCount"))));
    }

    private static Node controls(WhatIfViewModel viewModel) {
        ObjectProperty<WhatIf.Kind> kind = viewModel.kind;
        TextField amount = Controls.named(new TextField(), "what-if-amount");
        amount.textProperty().bindBidirectional(viewModel.amount);
        amount.setPrefColumnCount(5);
        amount.setOnAction(event -> viewModel.add());
        Label amountLabel = Controls.label("");
        amountLabel
                .textProperty()
                .bind(Watch.derive(
                        () -> Texts.get(kind.get() == WhatIf.Kind.FEE ? "whatIf.fee" : "whatIf.amount"), kind));
        amountLabel.setLabelFor(amount);
        return Layouts.flow(
                Controls.labelled(
                        Texts.get("whatIf.change"),
                        Controls.named(
                                Controls.choice(
                                        List.of(WhatIf.Kind.values()),
                                        kind,
                                        chosen -> Texts.get("whatIf.kind." + chosen.id())),
                                "what-if-kind")),
                Controls.shownIf(
                        Watch.derive(() -> kind.get().namesItem(), kind),
                        Controls.labelled(
                                Texts.get("column.item"),
                                Controls.named(
                                        Controls.choice(
                                                viewModel.items,
                                                viewModel.item,
                                                name -> name.isEmpty() ? Texts.get("whatIf.allItems") : name),
                                        "what-if-item"))),
                Controls.shownIf(
                        Watch.derive(() -> kind.get().namesSupplier(), kind),
                        Controls.labelled(
                                Texts.get("column.supplier"),
                                Controls.named(
                                        Controls.choice(viewModel.suppliers, viewModel.supplier, name -> name),
                                        "what-if-supplier"))),
                Controls.shownIf(Watch.derive(() -> kind.get().hasAmount(), kind), Layouts.row(amountLabel, amount)),
                Controls.named(
                        Controls.styled(
                                Controls.button(Texts.get("whatIf.try"), Feather.PLUS, viewModel::add), Styles.ACCENT),
                        "what-if-try"),
                JobBar.of(viewModel.tried));
    }

    private static Node findings(WhatIfViewModel viewModel) {
        VBox rows = Layouts.column();
        Watch.now(
                () -> rows.getChildren()
                        .setAll(viewModel.tried.value().stream()
                                .flatMap(tried -> tried.outcomes().stream().map(outcome -> {
                                    Button apply = Controls.styled(
                                            Controls.onceForADoubleClick(Controls.button(
                                                    Texts.get("whatIf.apply"),
                                                    Feather.CHECK,
                                                    () -> viewModel.apply(outcome.change()))),
                                            Styles.SMALL,
                                            "what-if-apply");
                                    apply.setDisable(outcome.result() == null);
                                    return Layouts.row(
                                            Layouts.growing(
                                                    Controls.paragraph(tried.finding(outcome), "what-if-finding")),
                                            apply,
                                            Controls.iconButton(
                                                    Feather.X,
                                                    Texts.get("whatIf.remove"),
                                                    () -> viewModel.remove(outcome.change())));
                                }))
                                .toList()),
                viewModel.tried.valueProperty());
        Card card = new Card(Texts.get("compare.findings"), rows);
        VBox.setVgrow(card, Priority.NEVER);
        return card;
    }
}
