package org.lotwise.ui.uncertainty;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.TrapezoidView;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Uncertainty page. */
public final class UncertaintyView {
    private UncertaintyView() {}

    public static Node of(Workspace workspace) {
        ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.SCENARIOS);
        Map<Subject, RangesViewModel> viewModels = new EnumMap<>(Subject.class);
        Function<Subject, RangesViewModel> viewModel =
                shown -> viewModels.computeIfAbsent(shown, absent -> new RangesViewModel(workspace, shown));
        workspace.onReveal(Page.UNCERTAINTY, cell -> {
            subject.set(Subject.of(cell.field()));
            viewModel.apply(subject.get()).reveal(cell);
        });
        ObservableValue<List<Subject>> offered = Watch.derive(
                () -> Subject.offeredFor(workspace.document().draft()),
                workspace.document().draftProperty());
        HBox subjects = Layouts.row();
        Watch.now(
                () -> {
                    subject.set(offered.getValue().contains(subject.get()) ? subject.get() : Subject.SCENARIOS);
                    subjects.getChildren()
                            .setAll(Controls.segments("subject", offered.getValue(), subject, Subject::label));
                },
                offered);
        return Layouts.page(
                subjects, Layouts.switching(subject, shown -> ranges(workspace, shown, viewModel.apply(shown))));
    }

    private static Node ranges(Workspace workspace, Subject subject, RangesViewModel viewModel) {
        Grid grid = new Grid(viewModel.grid, "ranges", subject.label()).showingRows(5);
        Card table = new Card(
                subject.label(),
                Layouts.column(Layouts.growing(grid), Controls.paragraph(subject.help(), "help")),
                GridCard.filter(viewModel.grid));
        Region[] plots = viewModel.plots.stream()
                .map(plot -> Card.ofChart(
                        workspace,
                        InputTables.column(plot.range().corners().get(0)).title(),
                        TrapezoidView.of("plot-" + plot.range().corners().get(0).id(), plot.trapezoid(), plot.chart())
                                .whenEmpty(Texts.get("page.uncertainty.noChart"))))
                .toArray(Region[]::new);
        return Layouts.column(table, Layouts.split(Collections.nCopies(plots.length, 100 / plots.length), plots));
    }
}
