package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Header;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.SupplierGroups;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;

/** Asks about a table's columns: those in use that may mean something else, and those left out that may matter. */
public final class ColumnQuestions {
    private final TableFacts table;
    private final List<Column> unused;
    private final List<RawRow> kept;

    /** For each unused column, how many more of its values are wanted from the rows after the first. */
    private final int[] wanted;

    private final int lastSampled;

    public ColumnQuestions(SheetContext context, Header header, Layout layout, FirstRows rows, List<String> titles) {
        kept = new ArrayList<>(rows.rows());
        table = new TableFacts(context, header, layout, new FirstRows(kept), titles);
        unused = layout.columns().stream()
                .filter(column -> !column.isUsed()
                        && !column.isChosen()
                        && (!rows.isHidden(column) || column.mentions("discount")))
                .toList();
        wanted = unused.stream()
                .mapToInt(column -> rows.any(column, ColumnQuestions::saysSomething) ? 0 : 10)
                .toArray();
        lastSampled = kept.isEmpty() ? 0 : kept.get(kept.size() - 1).number();
    }

    /** Keeps a later row if it has a value in a column that was empty or 0 so far. */
    public void see(RawRow row) {
        boolean keep = false;
        for (int i = 0; i < wanted.length && row.number() > lastSampled; i++) {
            if (wanted[i] > 0 && saysSomething(row.cell(unused.get(i).index()))) {
                wanted[i]--;
                keep = true;
            }
        }
        if (keep) {
            kept.add(row);
        }
    }

    /** Asks what is open; false if nothing is. */
    public boolean ask() {
        Layout layout = table.layout();
        if (!layout.has(Role.ITEM) && layout.lack().isPresent()) {
            return false;
        }
        List<Question> questions = new ArrayList<>();
        List<Column> settled = new ArrayList<>();
        Optional<Question> suppliers = supplierColumns(settled);
        suppliers.ifPresent(questions::add);
        for (Layout.Part part : suppliers.isEmpty() ? layout.parts() : List.<Layout.Part>of()) {
            for (List<Column> tie : part.layout().ties()) {
                questions.add(tie(tie.get(0), tie.get(1)));
                settled.addAll(tie);
            }
        }
        if (layout.has(Role.ITEM)
                && layout.parts().stream()
                        .allMatch(part -> part.layout().unpaired().isEmpty())) {
            new StockOrMinimum(table).question().ifPresent(questions::add);
            sellingPrice().ifPresent(questions::add);
            new RowsApart(table).codeOfRows().ifPresent(questions::add);
            UnusedColumns others = new UnusedColumns(table);
            unused.stream()
                    .filter(column -> settled.stream().noneMatch(its -> its.index() == column.index()))
                    .flatMap(column -> others.question(column).stream())
                    .forEach(questions::add);
        }
        questions.forEach(question -> table.context().questions().ask(question, () -> question));
        return !questions.isEmpty();
    }

    /** "Price (retail)", as the only price. */
    private Optional<Question> sellingPrice() {
        return table.layout()
                .find(Role.PRICE)
                .filter(price -> !price.isChosen() && price.mentions("selling"))
                .flatMap(price -> table.ask(price, "ask.sellingPrice", Role.PRICE, Role.IGNORED));
    }

    private Question tie(Column first, Column second) {
        List<Question.Answer> answers = Stream.of(List.of(first, second), List.of(second, first))
                .map(pair -> table.context()
                        .meaning(
                                table.header(),
                                pair.get(1),
                                Role.IGNORED,
                                Texts.get("ask.use", pair.get(0).label(), table.example(pair.get(0)))))
                .collect(Collectors.toCollection(ArrayList::new));
        if (first.is(Role.PERCENT_OFF) || first.is(Role.DEMAND)) {
            answers.add(table.context()
                    .meaning(
                            table.header(),
                            second,
                            first.is(Role.DEMAND) ? Role.SITE_DEMAND : Role.EXTRA_DISCOUNT,
                            Texts.get("ask.both")));
        }
        return new Question(
                table.context().place(table.header().row()),
                Texts.get(
                        "sheet.twoColumns",
                        first.label(),
                        second.label(),
                        first.role().label()),
                answers,
                "");
    }

    /** In a comparison of quotes, the amounts of a row are of one size. */
    private Optional<Question> supplierColumns(List<Column> settled) {
        List<Column> named = table.layout().columns().stream()
                .map(column -> column.isUsed() || column.isChosen()
                        ? column
                        : table.header().columns().get(column.index()).is(Role.PRICE)
                                ? table.header().columns().get(column.index())
                                : column)
                .toList();
        List<Column> columns = SupplierGroups.candidates(named, table.rows());
        boolean alike = columns.size() > 1
                && table.layout().has(Role.ITEM)
                && table.rows().rows().stream()
                                        .filter(row -> {
                                            DoubleSummaryStatistics amounts = columns.stream()
                                                    .mapToDouble(column -> FirstRows.number(row.cell(column.index())))
                                                    .filter(amount -> amount > 0)
                                                    .summaryStatistics();
                                            return amounts.getCount() > 1 && amounts.getMax() > 3 * amounts.getMin();
                                        })
                                        .count()
                                * 2
                        < table.rows().rows().size();
        if (!alike) {
            return Optional.empty();
        }
        if (table.context().questions().answer(Topic.COLUMNS).equals("ignore")) {
            columns.stream().filter(column -> !column.isUsed()).forEach(settled::add);
            return Optional.empty();
        }
        settled.addAll(columns);
        String labels = Texts.excerpt(columns.stream().map(Column::label).collect(Collectors.joining(", ")));
        Column first = columns.get(0);
        return Optional.of(new Question(
                table.context().place(table.header().row()),
                Texts.get("ask.columns", labels),
                Stream.of(
                                Topic.COLUMNS.answer(
                                        "suppliers", SupplierGroups.supplierIn(first), table.example(first)),
                                Topic.COLUMNS.answer("demand"),
                                Topic.COLUMNS.answer("ignore"))
                        .filter(answer -> !answer.value().equals("demand")
                                || !(table.layout().hasDemand() || first.mentions("price")))
                        .toList(),
                ""));
    }

    static boolean saysSomething(RawCell cell) {
        return !cell.isEmpty() && !(cell.text().startsWith("0") && FirstRows.number(cell) == 0);
    }
}
