package org.lotwise.ui.stock;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.Count;
import org.lotwise.purchasing.StockBook;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.grid.Flag;
import org.lotwise.ui.grid.GridSource;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;

/** Each item's stock as it should be today, with what follows from it. A figure that is typed over it is a count. */
final class CountSource implements GridSource {
    static final int STOCK = 1;
    private static final double WORTH_A_LOOK = 0.3;
    private static final String ABOUT = "≈ ";

    private final Workspace workspace;
    private final StockViewModel stock;
    private final StockFigures figures;
    private final List<Column> columns = List.of(
            Column.text("column.item"),
            Column.number("stock.now"),
            Column.text("stock.lastCount"),
            Column.number("stock.weeklyUse"),
            Column.number("stock.onTheWay"),
            Column.text("stock.nextDelivery"),
            Column.number("stock.chance"));

    CountSource(Workspace workspace, StockViewModel stock) {
        this.workspace = workspace;
        this.stock = stock;
        figures = new StockFigures(workspace);
    }

    @Override
    public List<Column> columns() {
        return UsualOutlook.isPriced(draft()) ? columns : columns.subList(0, columns.size() - 1);
    }

    @Override
    public int rowCount() {
        return draft().rows(Table.ITEMS).size();
    }

    @Override
    public Value value(int row, int column) {
        Row item = draft().rows(Table.ITEMS).get(row);
        String name = item.get(Field.ITEM_NAME);
        return switch (column) {
            case 0 -> Value.of(name);
            case STOCK -> now(item);
            case 2 ->
                Count.latest(item, StockBook.date(draft())).map(this::lastCount).orElse(Value.EMPTY);
            case 3 -> figures.weeklyUse(item).map(CountSource::rough).orElse(Value.EMPTY);
            case 4 -> figures.onTheWay(name).map(Value::plain).orElse(Value.EMPTY);
            case 6 -> figures.chanceOfRunningOut(name).map(CountSource::chance).orElse(Value.EMPTY);
            default ->
                figures.nextDelivery(name)
                        .map(day -> new Value(WrittenDate.withWeekday(day), day, false))
                        .orElse(Value.EMPTY);
        };
    }

    /** An estimate keeps its sign, so that typing the same figure is still a count. */
    @Override
    public String editText(int row, int column) {
        Value value = value(row, column);
        return column == STOCK && value.text().startsWith(ABOUT)
                ? value.text()
                : GridSource.super.editText(row, column);
    }

    @Override
    public String placeholder(int row, int column) {
        return column == STOCK && row < rowCount() ? Texts.get("stock.notCounted") : "";
    }

    @Override
    public Flag flag(int row, int column) {
        return column != STOCK
                ? GridSource.super.flag(row, column)
                : workspace
                        .document()
                        .reviewed()
                        .get()
                        .at(new Cell(Field.STOCK, row))
                        .map(problem ->
                                new Flag(problem.blocking() ? Flag.Kind.ERROR : Flag.Kind.WARNING, problem.message()))
                        .orElse(Flag.NONE);
    }

    @Override
    public boolean editable(int row, int column) {
        return column == STOCK;
    }

    @Override
    public boolean takesByName(List<List<String>> pasted) {
        if (pasted.stream().allMatch(row -> row.size() == 1)) {
            return false;
        }
        try {
            stock.takeList(pasted.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n")));
        } catch (InputException e) {
            workspace.prompts().tell(Texts.get("stock.countRefused"), e.faults());
        }
        return true;
    }

    @Override
    public void write(List<Entry> entries) {
        boolean comma = Typing.usesDecimalComma(entries.stream().map(Entry::text));
        List<Row> items = new ArrayList<>(draft().rows(Table.ITEMS));
        Map<String, Double> units = new HashMap<>();
        try {
            for (Entry entry : entries) {
                Row item = items.get(entry.row());
                String cell = Typing.toCell(Field.STOCK, entry.text().replace(ABOUT.strip(), ""), comma);
                double count = Row.parse(cell);
                if (cell.isEmpty()) {
                    items.set(entry.row(), item.with(Field.STOCK, "").with(Field.STOCK_ESTIMATED, ""));
                } else if (count >= 0 && count <= Row.LARGEST) {
                    units.put(item.get(Field.ITEM_NAME), count);
                } else {
                    throw new InputException(Texts.get(
                            "stock.badCount", Texts.excerpt(item.get(Field.ITEM_NAME)), Texts.excerpt(entry.text())));
                }
            }
            stock.take(
                    draft().withRows(Table.ITEMS, items), units, entries.get(0).row());
        } catch (InputException e) {
            stock.slips.set(e.getMessage());
        }
    }

    private Value now(Row item) {
        double stored = item.number(Field.STOCK);
        if (!(stored >= 0)) {
            return Value.of(InputTables.shown(Field.STOCK, item.get(Field.STOCK)));
        }
        Optional<LocalDate> earlier = StockBook.date(draft()).filter(stock.countDay.get()::isAfter);
        double left = Math.max(
                0,
                stored
                        - earlier.map(day -> figures.use(item, day, stock.countDay.get()))
                                .orElse(0.0));
        return earlier.isPresent() || Count.isEstimate(item)
                ? new Value(ABOUT + rough(left).text(), left, false)
                : Value.plain(stored);
    }

    private Value lastCount(Count count) {
        return new Value(
                count.day().equals(workspace.scheduling().today())
                        ? Texts.get("stock.countedToday")
                        : Texts.get("stock.countedOn", count.units(), WrittenDate.withWeekday(count.day())),
                count.day(),
                false);
    }

    /** The model is not good to a fraction of a per cent, so the ends are not shown as if it were. */
    private static Value chance(double chance) {
        String text = chance < 0.01 ? "< 1%" : chance > 0.99 ? "> 99%" : Numbers.percent(chance, 0);
        return new Value(text, chance, chance >= WORTH_A_LOOK);
    }

    private static Value rough(double units) {
        return new Value(units < 10 ? Numbers.significant(units, 2) : Numbers.fixed(units, 0), units, false);
    }

    private Draft draft() {
        return workspace.document().draft();
    }
}
