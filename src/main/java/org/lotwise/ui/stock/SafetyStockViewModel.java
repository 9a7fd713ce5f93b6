package org.lotwise.ui.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.orders.SafetyStock;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.exact.ExactSolver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Suggests a safety stock for the selected item, and fills one in only when asked. */
final class SafetyStockViewModel {
    final StringProperty variation = new SimpleStringProperty("20");
    final ObjectProperty<SafetyStock.ServiceLevel> level = new SimpleObjectProperty<>(SafetyStock.ServiceLevel.P95);
    final ReadOnlyObjectProperty<List<SafetyStock>> suggestions;
    final ReadOnlyObjectProperty<Optional<SafetyStock>> selected;
    final ReadOnlyObjectProperty<String> sentence;

    private final Document document;
    private final Job<PricedPlan> plan;

    /** The plan that gives the intervals is made only while the suggestion is on show. */
    SafetyStockViewModel(Workspace workspace, GridViewModel items, ObservableValue<Boolean> shown) {
        document = workspace.document();
        plan = workspace.newJob();
        suggestions = Watch.derive(
                () -> plan.value()
                        .flatMap(found -> share().map(share -> SafetyStock.of(found, share, level.get())))
                        .orElse(List.of()),
                plan.valueProperty(),
                variation,
                level);
        selected = Watch.derive(
                () -> document.draft().rows(Table.ITEMS).stream()
                        .skip(items.currentRow())
                        .findFirst()
                        .flatMap(row -> suggestions.get().stream()
                                .filter(its -> its.item().equals(row.get(Field.ITEM_NAME)))
                                .findFirst()),
                suggestions,
                items.selection());
        sentence = Watch.derive(this::sentence, selected, variation, plan.running(), plan.valueProperty());
        workspace.whileShowing(
                Page.ITEMS,
                () -> {
                    plan.clear();
                    document.reviewed()
                            .get()
                            .instance()
                            .filter(instance -> shown.getValue())
                            .ifPresent(instance -> {
                                Scenario scenario = workspace.solving().scenarioIn(instance);
                                plan.start(monitor -> new ExactSolver(1e-4, 10)
                                        .solve(CostModel.of(instance, scenario), monitor)
                                        .plan());
                            });
                },
                shown,
                document.reviewed());
    }

    void useSelected() {
        selected.get().ifPresent(one -> fill(List.of(one), row -> true));
    }

    void useForEmpty() {
        fill(suggestions.get(), row -> row.get(Field.SAFETY_STOCK).isEmpty());
    }

    private void fill(List<SafetyStock> chosen, Predicate<Row> wanted) {
        Map<String, Double> units = chosen.stream().collect(Collectors.toMap(SafetyStock::item, SafetyStock::units));
        document.commitPending();
        document.edit(
                document.draft()
                        .withRows(
                                Table.ITEMS,
                                document.draft().rows(Table.ITEMS).stream()
                                        .map(row -> wanted.test(row) && units.containsKey(row.get(Field.ITEM_NAME))
                                                ? row.with(Field.SAFETY_STOCK, units.get(row.get(Field.ITEM_NAME)))
                                                : row)
                                        .toList()),
                new Cell(Field.SAFETY_STOCK, 0));
    }

    private Optional<Double> share() {
        return Typing.percentage(variation.get()).filter(share -> share >= 0 && share <= 10);
    }

    private String sentence() {
        if (share().isEmpty()) {
            return Texts.get("week.safety.badVariation", Texts.excerpt(variation.get()));
        }
        return selected.get()
                .map(its -> Texts.get(
                        "week.safety.suggestion",
                        its.item(),
                        its.units(),
                        its.leadDays(),
                        Numbers.significant(its.intervalDays(), 3)))
                .orElse(Texts.get(
                        plan.running().get()
                                ? "app.working"
                                : plan.value().isPresent() ? "week.safety.selectItem" : "week.safety.needsPlan"));
    }
}
