package org.lotwise.ui.stock;

import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.PricingOffer;
import org.lotwise.ui.state.Workspace;

/** The two questions at the head of the Stock page, and what follows from the answers. */
final class ShortageView {
    private ShortageView() {}

    static Node of(Workspace workspace, ShortageViewModel viewModel) {
        ComboBox<Double> cost = Controls.named(
                Controls.choice(viewModel.cost.choices, viewModel.cost.answer, ShortageViewModel::costLabel),
                "shortage-cost");
        cost.setTooltip(Controls.tooltip(Texts.get("stock.cost.hint")));
        ComboBox<Double> variation = Controls.named(
                Controls.choice(
                        viewModel.variation.choices, viewModel.variation.answer, ShortageViewModel::variationLabel),
                "variation");
        variation.setTooltip(Controls.tooltip(Texts.get("stock.variation.hint")));
        cost.setMinWidth(Region.USE_PREF_SIZE);
        variation.setMinWidth(Region.USE_PREF_SIZE);
        Node questions = Controls.styled(
                Layouts.row(
                        Controls.field(Texts.get("stock.cost"), cost),
                        Controls.field(Texts.get("stock.variation"), variation),
                        Layouts.growing(Controls.named(Controls.paragraph(viewModel.outcome), "service"))),
                "panel",
                "questions");
        return new VBox(Controls.shownIf(viewModel.priced, questions), PricingOffer.of(workspace));
    }
}
