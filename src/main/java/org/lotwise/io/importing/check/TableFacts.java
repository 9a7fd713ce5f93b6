package org.lotwise.io.importing.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;

/** A table with the rows that its columns are judged by. */
record TableFacts(SheetContext context, Header header, Layout layout, Sample rows) {

    /** The columns that tell one offer from another. */
    List<Column> offerKeys() {
        return layout.columns(Role.ITEM, Role.CODE, Role.VARIANT, Role.SUPPLIER);
    }

    /** Whether the user has said what kind of sheet it is. */
    boolean isOfToldKind() {
        return !context.questions().answer(Topic.SHEET, context.part().title()).isEmpty();
    }

    Optional<Column> price() {
        return layout.columns().stream()
                .filter(column -> column.role().isPrice())
                .findFirst();
    }

    /** The first row in which a column has more than 0. */
    Optional<RawRow> firstWith(Column column) {
        return rows.rows().stream()
                .filter(row -> ColumnQuestions.saysSomething(row.cell(column.index()))
                        && !Sample.isNoOffer(row.cell(column.index())))
                .findFirst();
    }

    /** A value of a column with its item: "Crate: 13". */
    String example(Column column) {
        return firstWith(column)
                .map(row -> Texts.get(
                        "ask.example",
                        layout.find(Role.ITEM)
                                .map(item ->
                                        Texts.excerpt(row.cell(item.index()).text()))
                                .orElse(""),
                        Texts.excerpt(row.cell(column.index()).text())))
                .orElse("-");
    }

    /** A question about a column, which its first such value illustrates. */
    Question question(Column column, String key, List<Question.Answer> answers) {
        return new Question(context.place(header.row(), column), Texts.get(key, example(column)), answers, "");
    }

    /** The columns that say which item a row is about. */
    List<Column> itemKeys() {
        return layout.columns(Role.ITEM, Role.CODE, Role.VARIANT);
    }

    Optional<Question> ask(Column column, String key, Role... roles) {
        return Optional.of(question(
                column, key, Arrays.stream(roles).map(role -> as(column, role)).toList()));
    }

    Question.Answer as(Column column, Role role) {
        return context.meaning(
                header, column, role, role.equals(Role.IGNORED) ? Texts.get("ask.ignore") : role.label());
    }
}
