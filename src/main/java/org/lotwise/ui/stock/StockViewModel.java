package org.lotwise.ui.stock;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ScheduleCharts;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.CountText;
import org.lotwise.purchasing.StockBook;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Watch;

/** The stock table in its two views, the count that is typed into it, and the item under the cursor. */
final class StockViewModel {
    enum Columns {
        COUNT,
        DETAILS
    }

    private static final int MOST_NAMED = 5;
    private static final List<Field> DETAILS = List.of(
            Field.ITEM_NAME,
            Field.ITEM_VARIATION,
            Field.SHORTAGE_COST,
            Field.ALWAYS_STOCKED,
            Field.SAFETY_STOCK,
            Field.SEASON,
            Field.PINNED_SUPPLIER,
            Field.CODE);

    final ObjectProperty<Columns> columns = new SimpleObjectProperty<>(Columns.COUNT);
    final GridViewModel counts;
    final GridViewModel details;

    /** The day of the figures that are typed: today, unless the buyer says that the count is older. */
    final ObjectProperty<LocalDate> countDay;

    /** What looks like a slip among the counts just taken. */
    final StringProperty slips = new SimpleStringProperty("");

    final ReadOnlyObjectProperty<String> item;
    final ObjectProperty<Optional<Chart>> ahead = new SimpleObjectProperty<>(Optional.empty());

    /** Those warnings by item. Each outlasts the next items' counts, since a buyer types on without looking up. */
    private final Map<String, String> doubts = new LinkedHashMap<>();

    private final Workspace workspace;
    private final Document document;
    private final Scheduling scheduling;

    StockViewModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        scheduling = workspace.scheduling();
        countDay = new SimpleObjectProperty<>(scheduling.today());
        CountSource source = new CountSource(workspace, this);
        counts = GridViewModel.following(workspace, source);
        counts.select(0, CountSource.STOCK);
        DraftSource detailSource = new DraftSource(workspace, Table.ITEMS, Texts.get("page.items.add"));
        detailSource.setFields(DETAILS);
        details = detailSource.grid();
        item = Watch.derive(
                () -> detailSource
                        .row(shown().currentRow())
                        .map(row -> row.get(Field.ITEM_NAME))
                        .orElse(""),
                columns,
                counts.selection(),
                counts.revision(),
                details.selection());
        Watch.changes(() -> countDay.set(scheduling.today()), document.openings(), scheduling.todayProperty());
        Watch.changes(
                () -> {
                    doubts.clear();
                    slips.set("");
                },
                document.openings(),
                scheduling.todayProperty(),
                workspace.page());
        Watch.changes(
                () -> {
                    columns.set(Columns.COUNT);
                    counts.select(0, CountSource.STOCK);
                },
                document.openings());
        Watch.changes(counts::repaint, scheduling.run().valueProperty(), scheduling.todayProperty());
        workspace.whileShowing(
                Page.STOCK, () -> ahead.set(chart()), item, scheduling.run().valueProperty());
        workspace.onReveal(Page.STOCK, cell -> {
            if (cell.field() == Field.STOCK_DATE || DETAILS.contains(cell.field())) {
                columns.set(Columns.DETAILS);
                details.moveTo(cell.row(), detailSource.columnOf(cell.field()));
                if (cell.field() != Field.STOCK_DATE) {
                    details.reveal(cell.row(), detailSource.columnOf(cell.field()));
                }
            } else if (cell.field().table() == Table.ITEMS) {
                columns.set(Columns.COUNT);
                counts.reveal(cell.row(), CountSource.STOCK);
            }
        });
    }

    GridViewModel shown() {
        return columns.get() == Columns.COUNT ? counts : details;
    }

    void select(String name) {
        List<Row> items = document.draft().rows(Table.ITEMS);
        IntStream.range(0, items.size())
                .filter(row -> items.get(row).get(Field.ITEM_NAME).equals(name))
                .findFirst()
                .ifPresent(row -> shown().moveTo(row, shown().selection().get().column()));
    }

    /** A count cannot be older than the stock that is known already, nor newer than today. */
    boolean mayBeCountDay(LocalDate day) {
        return day.equals(scheduling.today())
                || (day.isBefore(scheduling.today())
                        && StockBook.date(document.draft())
                                .filter(day::isBefore)
                                .isEmpty());
    }

    /**
     * Takes a list of codes or names with their units, all or nothing.
     *
     * @throws InputException naming each line that cannot be read
     */
    void takeList(String text) {
        Map<String, Double> units = CountText.read(
                document.draft(), text, Typing.usesDecimalComma(Arrays.stream(text.split("[\\s;]+", -1))));
        take(document.draft(), units, 0);
        workspace
                .status()
                .set(Texts.get(
                        "stock.counted",
                        units.size(),
                        document.draft().names(Field.ITEM_NAME).size()));
    }

    /** Books a count as one step of the undo history. */
    void take(Draft draft, Map<String, Double> units, int firstRow) {
        scheduling.noticeDay();
        if (!mayBeCountDay(countDay.get())) {
            throw new InputException(Texts.get(
                    "stock.badCountDay",
                    WrittenDate.withWeekday(countDay.get()),
                    WrittenDate.withWeekday(StockBook.date(draft).orElse(scheduling.today()))));
        }
        StockBook.Counted counted = StockBook.count(draft, units, countDay.get());
        document.edit(counted.draft(), new Cell(Field.STOCK, firstRow));
        doubts.keySet().removeAll(units.keySet());
        doubts.putAll(counted.warnings());
        slips.set(doubtsInWords());
    }

    /** The first in full, and the others by name. */
    private String doubtsInWords() {
        String first = doubts.values().stream().findFirst().orElse("");
        String named = doubts.keySet().stream()
                .skip(1)
                .limit(MOST_NAMED)
                .map(Texts::excerpt)
                .collect(Collectors.joining("; "));
        int unnamed = doubts.size() - 1 - MOST_NAMED;
        return named.isEmpty()
                ? first
                : Texts.sentences(
                        first,
                        Texts.get(
                                "demand.count.others",
                                unnamed > 0 ? Texts.get("book.andMore", named, unnamed) : named));
    }

    private Optional<Chart> chart() {
        return scheduling
                .run()
                .value()
                .flatMap(made -> made.schedule().model().items().stream()
                        .filter(its -> its.item().name().equals(item.get()))
                        .findFirst()
                        .map(its -> ScheduleCharts.stock(made.schedule().stock(its))));
    }
}
