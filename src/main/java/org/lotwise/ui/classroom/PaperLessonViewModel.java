package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.PricedLine;
import org.lotwise.io.Sample;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 5: the paper's printed plans, priced again. It always uses the paper's example, whatever is open. */
final class PaperLessonViewModel {
    final Job<List<PaperCheck>> checks;
    final ReadOnlyObjectProperty<ResultTable> table;
    final GridViewModel rows;
    final ReadOnlyObjectProperty<String> explanation;
    final ReadOnlyObjectProperty<ResultTable> missed;

    PaperLessonViewModel(Workspace workspace) {
        checks = workspace.newJob();
        table = checks.derive(PaperLessonViewModel::table, ResultTable.EMPTY);
        rows = GridViewModel.of(workspace, table);
        ObservableValue<Optional<PaperCheck>> chosen = Watch.derive(
                () -> checks.value()
                        .filter(all -> rows.currentRow() < all.size())
                        .map(all -> all.get(rows.currentRow())),
                rows.selection(),
                rows.revision());
        explanation = Watch.derive(
                () -> chosen.getValue().map(PaperLessonViewModel::explain).orElse(""), chosen);
        missed = Watch.derive(
                () -> missed(chosen.getValue()
                        .filter(check -> !check.reprices())
                        .map(PaperCheck::missedBreaks)
                        .orElse(List.of())),
                chosen);
        check();
    }

    void check() {
        checks.start(
                monitor -> PaperCheck.all(Sample.PAPER.instance(), monitor),
                all -> rows.select(
                        (int) all.stream().takeWhile(PaperCheck::reprices).count(), 0));
    }

    private static ResultTable table(List<PaperCheck> all) {
        return ResultTable.of(
                List.of(
                        Column.number("column.capacity"),
                        Column.text("lesson.runner"),
                        Column.text("column.scenario"),
                        Column.number("lesson.printed"),
                        Column.number("lesson.repriced"),
                        Column.number("lesson.provenOptimum")),
                all,
                check -> List.of(
                        Value.plain(check.model().capacity()),
                        Value.of(check.solver()),
                        Value.of(check.model().scenario().label()),
                        Value.plain(check.printedCost()).markedIf(!check.reprices()),
                        Value.money(check.atBestCycle().totalCost()),
                        Value.money(check.optimum().plan().totalCost())));
    }

    private static ResultTable missed(List<PricedLine> lines) {
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        Column.number("column.quantity"),
                        Column.number("lesson.needed"),
                        Column.number("column.unitPrice"),
                        Column.number("lesson.deepestPrice"),
                        Column.number("lesson.unearned")),
                lines,
                line -> List.of(
                        Value.of(line.item().name()),
                        Value.fixed(line.quantity(), 1),
                        Value.plain(PaperCheck.deepestBreak(line).from()),
                        Value.price(line.unitPrice()),
                        Value.price(PaperCheck.deepestBreak(line).price()),
                        Value.money(PaperCheck.unearned(line))));
    }

    private static String explain(PaperCheck check) {
        double above = Numbers.shownDifference(
                check.atBestCycle().totalCost(), check.optimum().plan().totalCost());
        if (check.reprices()) {
            return above < Numbers.HALF_A_CENT
                    ? Texts.get("lesson.rowOptimal")
                    : Texts.get("lesson.rowSound", Numbers.money(above));
        }
        String atPrinted = Texts.get(
                "lesson.rowAtPrinted",
                Numbers.rounded(check.atPrintedCycle().baseCycle(), 4),
                Numbers.money(check.atPrintedCycle().totalCost()),
                check.printedCost());
        boolean explained = Math.abs(check.costAtDeepestDiscounts() - check.printedCost()) <= 1;
        return atPrinted + " "
                + Texts.get(
                        explained ? "lesson.rowDeepest" : "lesson.rowUnknown",
                        Numbers.fixed(check.costAtDeepestDiscounts(), 0));
    }
}
