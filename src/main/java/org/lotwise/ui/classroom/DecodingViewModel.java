package org.lotwise.ui.classroom;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.ItemCosts;
import org.lotwise.solver.evolution.Genome;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 4's decoding: the best chromosome as suppliers and multipliers, worked through for the chosen item. */
final class DecodingViewModel {
    private static final int MOST_IN_FIGURE = 12;

    final GridViewModel items;
    final ReadOnlyObjectProperty<String> formulas;
    /** The chromosome in the form of the paper's Figure 1. */
    final ReadOnlyObjectProperty<String> figure;

    private record Decoded(ItemCosts item, double supplierGene, int supplier, double multiplierGene, int multiplier) {}

    DecodingViewModel(Workspace workspace, Job<AhdeLessonViewModel.Snapshot> snapshot) {
        items = GridViewModel.of(workspace, snapshot.derive(DecodingViewModel::table, ResultTable.EMPTY));
        formulas = Watch.derive(
                () -> snapshot.value()
                        .filter(shot -> items.currentRow() < size(shot))
                        .map(shot -> formulas(shot, items.currentRow()))
                        .orElse(""),
                items.selection(),
                items.revision());
        figure = snapshot.derive(
                shot -> Texts.get("lesson.figure", listed(shot, Decoded::supplier), listed(shot, Decoded::multiplier)),
                "");
    }

    private static int size(AhdeLessonViewModel.Snapshot shot) {
        return shot.bestGenes().size() / 2;
    }

    private static Decoded decoded(AhdeLessonViewModel.Snapshot shot, int position) {
        ItemCosts item = shot.optimum().model().items().get(position);
        double supplier = shot.bestGenes().get(position);
        double multiplier = shot.bestGenes().get(size(shot) + position);
        return new Decoded(
                item,
                supplier,
                Genome.choice(supplier, item.offers().size()),
                multiplier,
                Genome.choice(multiplier, shot.common().maxMultiplier()));
    }

    private static ResultTable table(AhdeLessonViewModel.Snapshot shot) {
        return new ResultTable(
                List.of(
                        Column.text("column.item"),
                        Column.number("lesson.supplierGeneColumn"),
                        Column.text("column.supplier"),
                        Column.number("lesson.multiplierGeneColumn"),
                        new Column("k", Texts.get("column.multiplier.hint"), true)),
                size(shot),
                position -> {
                    Decoded genes = decoded(shot, position);
                    return List.of(
                            Value.of(genes.item().item().name()),
                            Value.fixed(genes.supplierGene(), 4),
                            Value.of(genes.item()
                                    .offers()
                                    .get(genes.supplier() - 1)
                                    .offer()
                                    .supplier()),
                            Value.fixed(genes.multiplierGene(), 4),
                            Value.plain(genes.multiplier()));
                });
    }

    private static String formulas(AhdeLessonViewModel.Snapshot shot, int position) {
        Decoded genes = decoded(shot, position);
        return formula("j", "n", genes.supplierGene(), genes.item().offers().size()) + "\n"
                + formula("k", "k_{max}", genes.multiplierGene(), shot.common().maxMultiplier());
    }

    private static String formula(String result, String countSymbol, double gene, int count) {
        return result + " = round(1 + g·(" + countSymbol + " − 1)) = round(1 + " + Numbers.fixed(gene, 4) + "·"
                + (count - 1) + ") = " + Genome.choice(gene, count);
    }

    private static String listed(AhdeLessonViewModel.Snapshot shot, ToIntFunction<Decoded> figure) {
        return IntStream.range(0, Math.min(size(shot), MOST_IN_FIGURE))
                .mapToObj(position -> Integer.toString(figure.applyAsInt(decoded(shot, position))))
                .collect(Collectors.joining(", ", "", size(shot) > MOST_IN_FIGURE ? ", …" : ""));
    }
}
