package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.columns.SupplierGroups;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;

/** Asks about a table's columns: those in use that may mean something else, and those left out that may matter. */
public final class ColumnQuestions {
    /** The role of a second column that counts as well as the first. */
    private static final Map<Role, Role> FURTHER =
            Map.of(Role.DEMAND, Role.SITE_DEMAND, Role.STOCK, Role.SITE_STOCK, Role.PERCENT_OFF, Role.EXTRA_DISCOUNT);

    private TableFacts table;
    private final List<Column> unused;
    private final List<RawRow> kept;

    /** For each unused column, how many more of its values are wanted from the rows after the first. */
    private final int[] wanted;

    private final int lastSampled;

    public ColumnQuestions(SheetContext context, Header header, Layout layout, Sample rows) {
        kept = new ArrayList<>(rows.rows());
        table = new TableFacts(context, header, layout, rows);
        unused = layout.columns().stream()
                .filter(column -> !column.isUsed()
                        && !column.isChosen()
                        && (!rows.isHidden(column) || column.has(Sense.DISCOUNT)))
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
        table = new TableFacts(table.context(), table.header(), layout, new Sample(kept));
        if (layout.rival().isPresent()) {
            table.context()
                    .questions()
                    .ask(
                            table.header(),
                            () -> kind(layout.kind(), layout.rival().orElseThrow()));
            return true;
        }
        if (!layout.has(Role.ITEM) && layout.lack().isPresent()) {
            return false;
        }
        boolean list = layout.kind() == SheetKind.PRICES || layout.kind() == SheetKind.STOCK;
        List<Question> questions = new ArrayList<>();
        List<Column> settled = new ArrayList<>();
        Optional<Question> suppliers = list ? supplierColumns(settled) : Optional.empty();
        suppliers.ifPresent(questions::add);
        for (Layout.Part part : suppliers.isEmpty() ? layout.parts() : List.<Layout.Part>of()) {
            for (List<Column> tie : part.layout().ties()) {
                questions.add(tie(tie.get(0), tie.get(1)));
                settled.addAll(tie);
            }
        }
        if (!layout.isLog()
                && layout.has(Role.ITEM)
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
        if (questions.isEmpty() && layout.kind() == SheetKind.STOCK && layout.has(Role.ITEM) && !layout.isOwnList()) {
            noteGaps();
        }
        questions.forEach(question -> table.context().questions().ask(question, () -> question));
        return !questions.isEmpty();
    }

    private Question kind(SheetKind taken, SheetKind rival) {
        String topic = Topic.SHEET.about(table.context().part().title());
        return new Question(
                table.context().place(table.header().row()),
                Texts.get("ask.sheet"),
                Stream.of(taken, rival)
                        .map(kind -> Question.Answer.on(topic, kind.id(), kind.label()))
                        .toList(),
                "");
    }

    /** A shop's only price, beside what it has sold and without a supplier, is as likely to be what it charges. */
    private Optional<Question> sellingPrice() {
        Layout layout = table.layout();
        boolean shop = layout.kind() == SheetKind.STOCK
                && !layout.has(Role.SUPPLIER)
                && (layout.columns().stream().anyMatch(column -> column.has(Sense.SOLD))
                        || (!layout.hasDemand() && table.isOfToldKind()));
        return layout.find(Role.PRICE)
                .filter(price -> shop
                        && !price.isChosen()
                        && price.wording()
                                .hasOnly(
                                        Sense.PRICE,
                                        Sense.UNIT,
                                        Sense.EACH,
                                        Sense.MONEY,
                                        Sense.AVERAGE,
                                        Sense.TAXED,
                                        Sense.LIST,
                                        Sense.ITEM))
                .flatMap(price -> table.ask(price, "ask.sellingPrice", Role.PRICE, Role.IGNORED));
    }

    /** A list of items that ends without a demand or a stock says which columns might have held them. */
    private void noteGaps() {
        Layout layout = table.layout();
        String numbers = unused.stream()
                .filter(column -> table.rows().isNumeric(column)
                        && !column.isCode()
                        && !column.has(Sense.PRICE, Sense.COST, Sense.VALUE)
                        && !table.rows().countsRows(column))
                .map(Column::label)
                .collect(Collectors.joining(", "));
        Stream.of(Role.DEMAND, Role.STOCK)
                .filter(role ->
                        !numbers.isEmpty() && (role.equals(Role.DEMAND) ? !layout.hasDemand() : !layout.has(role)))
                .forEach(role -> table.context()
                        .messages()
                        .note(
                                table.context().place(table.header().row()),
                                "sheet.mightHold",
                                role.label(),
                                Texts.excerpt(numbers)));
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
        Role more = FURTHER.get(first.role());
        if (more != null) {
            answers.add(table.context().meaning(table.header(), second, more, Texts.get("ask.both")));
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
        List<Column> columns = SupplierGroups.candidates(table.layout().columns(), table.rows());
        if (!table.layout().has(Role.ITEM) || !SupplierGroups.areAlike(columns, table.rows(), 3)) {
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
                                || !(table.layout().hasDemand() || first.has(Sense.PRICE)))
                        .toList(),
                ""));
    }

    static boolean saysSomething(RawCell cell) {
        return !cell.isEmpty() && !(cell.text().startsWith("0") && Sample.number(cell) == 0);
    }
}
