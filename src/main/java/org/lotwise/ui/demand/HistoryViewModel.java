package org.lotwise.ui.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.chart.Chart;
import org.lotwise.chart.HistoryChart;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.Span;
import org.lotwise.demand.findings.Finding;
import org.lotwise.demand.findings.Findings;
import org.lotwise.demand.findings.Summary;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.task.Watch;

/** The selected item's history and forecast, and the two things that a buyer can do about them. */
final class HistoryViewModel {
    final ObservableValue<Optional<Chart>> chart;
    final ObservableValue<String> summary;
    final ObservableValue<String> warnings;

    /** Whether a typed demand overrides a history that has one to offer. */
    final ObservableValue<Boolean> overridden;

    /** What the pointer or the arrow keys are on; else how to use them. */
    final ObservableValue<String> hint;

    private final Workspace workspace;
    private final ObservableValue<String> item;
    private final ObservableValue<Optional<ItemForecast>> forecast;
    private final ObservableValue<Optional<HistoryChart>> bars;

    /** A day of the chosen bar, which outlasts the bar's being drawn anew. */
    private final ObjectProperty<Optional<LocalDate>> chosenDay = new SimpleObjectProperty<>(Optional.empty());

    HistoryViewModel(Workspace workspace, ObservableValue<String> item) {
        this.workspace = workspace;
        this.item = item;
        ObservableValue<ReviewedDraft> reviewed = workspace.document().reviewed();
        forecast = Watch.derive(
                () -> reviewed.getValue().forecasts().of(item.getValue()).map(this::withLatestHistory),
                reviewed,
                item,
                workspace.document().draftProperty());
        bars = Watch.derive(
                () -> forecast.getValue().map(its -> new HistoryChart(its, today())),
                forecast,
                workspace.scheduling().todayProperty());
        Watch.changes(() -> chosenDay.set(Optional.empty()), item);
        chart = Watch.derive(() -> bars.getValue().map(its -> its.chart(chosen())), bars, chosenDay);
        summary = Watch.derive(() -> forecast.getValue().map(this::summary).orElse(""), bars);
        warnings = Watch.derive(() -> forecast.getValue().map(this::warnings).orElse(""), summary, forecast);
        overridden = Watch.derive(
                () -> forecast.getValue()
                        .filter(its ->
                                its.typedDemand() != null && its.forecast().weeksSeen() > 0)
                        .isPresent(),
                forecast);
        hint = Watch.derive(() -> bars.getValue().map(this::hint).orElse(""), bars, chosenDay);
    }

    /** Chooses the bar at a position of the chart's axis, or none. */
    void pointAt(double x) {
        chosenDay.set(bars.getValue().flatMap(its -> its.spanAt(x)).map(Span::from));
    }

    /** Chooses the next bar or the one before; at first, the last. */
    void step(int by) {
        List<Span> spans = bars.getValue().map(HistoryChart::spans).orElse(List.of());
        if (!spans.isEmpty()) {
            int next = chosen().map(span -> spans.indexOf(span) + by).orElse(spans.size());
            chosenDay.set(Optional.of(spans.get(Math.max(0, Math.min(spans.size() - 1, next)))
                    .from()));
        }
    }

    /** Leaves the chosen bar out of the forecast, or takes it in again. */
    void toggleChosen() {
        chosen().filter(span ->
                        bars.getValue().filter(its -> its.isIgnored(span)).isEmpty())
                .ifPresent(span -> {
                    edit(row -> HistoryCells.of(row)
                            .map(history -> HistoryCells.with(
                                    row, history.leavingOut(span.from(), span.end(), !span.leftOut())))
                            .orElse(row));
                    workspace
                            .status()
                            .set(Texts.get(
                                    span.leftOut() ? "demand.view.takenIn" : "demand.view.leftOut",
                                    span.from(),
                                    span.end().minusDays(1)));
                });
    }

    /** Empties the typed demand. */
    void useHistory() {
        edit(row -> row.with(Field.DEMAND, ""));
    }

    /** Thousands of items take seconds to forecast again, but a week that is clicked must show it at once. */
    private ItemForecast withLatestHistory(ItemForecast its) {
        Draft draft = workspace.document().draft();
        return position(draft)
                .flatMap(at -> HistoryCells.of(draft.rows(Table.ITEMS).get(at)))
                .map(history ->
                        new ItemForecast(its.item(), history, its.forecast(), its.typedDemand(), its.variation()))
                .orElse(its);
    }

    private Optional<Span> chosen() {
        return chosenDay
                .get()
                .flatMap(day -> bars.getValue().stream()
                        .flatMap(its -> its.spans().stream())
                        .filter(span -> span.holds(day))
                        .findFirst());
    }

    private String hint(HistoryChart its) {
        return chosen().map(span -> its.isIgnored(span)
                        ? its.describe(span)
                        : Texts.sentences(
                                its.describe(span),
                                Texts.get(span.leftOut() ? "demand.view.takeIn" : "demand.view.leaveOut")))
                .orElse(Texts.get("demand.view.hint"));
    }

    private String summary(ItemForecast its) {
        LocalDate end = its.history().end();
        return Summary.of(its, today().isAfter(end) ? today() : end);
    }

    private String warnings(ItemForecast its) {
        LocalDate latest = Findings.latestEnd(
                        workspace.document().reviewed().get().forecasts().all())
                .orElse(its.history().end());
        return Stream.concat(Findings.ofAll(latest, today()).stream(), Findings.of(its, latest).stream())
                .map(Finding::text)
                .filter(text -> !text.equals(summary.getValue()))
                .collect(Texts.joiningSentences());
    }

    private void edit(UnaryOperator<Row> change) {
        workspace.document().commitPending();
        Draft draft = workspace.document().draft();
        position(draft).ifPresent(at -> {
            List<Row> rows = new ArrayList<>(draft.rows(Table.ITEMS));
            rows.set(at, change.apply(rows.get(at)));
            workspace.document().edit(draft.withRows(Table.ITEMS, rows), new Cell(Field.HISTORY, at));
        });
    }

    private Optional<Integer> position(Draft draft) {
        List<Row> rows = draft.rows(Table.ITEMS);
        return IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).get(Field.ITEM_NAME).equals(item.getValue()))
                .boxed()
                .findFirst();
    }

    private LocalDate today() {
        return workspace.scheduling().today();
    }
}
