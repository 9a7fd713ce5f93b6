package org.lotwise.ui.classroom;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.analysis.PrintedPlan;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Review;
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
    final ReadOnlyObjectProperty<String> printed;
    final ReadOnlyObjectProperty<Optional<PaperCheck>> chosen;

    private final List<PrintedPlan> printedRows = PrintedPlan.all();

    PaperLessonViewModel(Workspace workspace) {
        checks = workspace.newJob();
        table = checks.derive(PaperLessonViewModel::table, ResultTable.EMPTY);
        rows = GridViewModel.of(workspace, table);
        chosen = Watch.derive(
                () -> checks.value()
                        .filter(all -> rows.currentRow() < all.size())
                        .map(all -> all.get(rows.currentRow())),
                rows.selection(),
                rows.revision());
        explanation = Watch.derive(
                () -> chosen.getValue()
                        .map(check -> explain(check, printedRow()))
                        .orElse(""),
                chosen);
        printed = Watch.derive(
                () -> chosen.getValue().map(check -> printed(printedRow())).orElse(""), chosen);
        missed = Watch.derive(
                () -> missed(chosen.getValue()
                        .filter(check ->
                                !check.reprices() && printedRow().likelyMeant().isEmpty())
                        .map(PaperCheck::missedBreaks)
                        .orElse(List.of())),
                chosen);
        check();
    }

    void check() {
        checks.start(
                monitor -> PaperCheck.all(Review.of(Sample.PAPER.translated()).require(), monitor),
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

    private PrintedPlan printedRow() {
        return printedRows.get(rows.currentRow());
    }

    private static String printed(PrintedPlan row) {
        Selection plan = row.selection();
        return Texts.get(
                "lesson.printedPlan",
                listed(IntStream.range(0, plan.size()).mapToLong(item -> plan.offer(item) + 1L)),
                listed(IntStream.range(0, plan.size()).mapToLong(plan::multiplier)),
                years(row.t0()),
                years(row.t1()),
                years(row.cycle()));
    }

    private static String listed(LongStream numbers) {
        return numbers.mapToObj(Long::toString).collect(Collectors.joining(", "));
    }

    private static String years(double time) {
        return Numbers.fixed(time, 4);
    }

    private static String mended(PaperCheck check, Selection meant) {
        PricedPlan plan = Pricing.atBestCycle(check.model(), meant);
        int[] changed = IntStream.range(0, meant.size())
                .filter(item ->
                        meant.offer(item) != check.atBestCycle().selection().offer(item))
                .toArray();
        return Texts.get(
                "lesson.rowMisprint",
                meant.offer(changed[0]) + 1,
                listed(Arrays.stream(changed).mapToLong(item -> item + 1L)),
                Numbers.money(plan.totalCost()),
                years(plan.baseCycle()),
                years(Objects.requireNonNull(plan.t0())));
    }

    /**
     * What the missed discounts are worth. It names two cycles: the printed T, at which the table lists them, and T₀,
     * at which the printed cost comes out.
     */
    private static String unearned(PaperCheck check) {
        double missed =
                check.missedBreaks().stream().mapToDouble(PaperCheck::unearned).sum();
        double cost = check.atPrintedCycle().totalCost();
        return Texts.get(
                "lesson.rowDeepest",
                Numbers.money(Numbers.shownDifference(cost, cost - missed)),
                Numbers.money(cost - missed),
                years(Math.min(
                        Objects.requireNonNull(check.atBestCycle().t0()),
                        Objects.requireNonNull(check.atBestCycle().t1()))),
                Numbers.money(check.costAtDeepestDiscounts()));
    }

    private static String explain(PaperCheck check, PrintedPlan row) {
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
        return Texts.sentences(
                atPrinted, row.likelyMeant().map(meant -> mended(check, meant)).orElseGet(() -> unearned(check)));
    }
}
